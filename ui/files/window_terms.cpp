#include "files/window_terms.h"

#include "files/import_dialog.h"

#include <QRegularExpression>

namespace matchstep {
namespace {

QString controlFor(const QString& flag) {
    const QHash<QString, std::pair<QString, QString>> controls{
        {"--as bipartite", {ImportDialog::tr("Columns &are"), ImportDialog::tr("A side each")}},
        {"--as general", {ImportDialog::tr("Columns &are"), ImportDialog::tr("One set of vertices")}},
        {"--header", {ImportDialog::tr("First &row"), ImportDialog::tr("A header")}},
        {"--no-header", {ImportDialog::tr("First &row"), ImportDialog::tr("Data")}},
        {"--separator comma", {ImportDialog::tr("&Separator"), ImportDialog::tr("Comma")}},
        {"--separator", {ImportDialog::tr("&Separator"), {}}},
        {"--format", {ImportDialog::tr("&Format"), flag.section(' ', 1)}},
        {"--columns", {ImportDialog::tr("&Use columns"), {}}},
        {"--sheet", {ImportDialog::tr("S&heet"), {}}},
        {"--index", {ImportDialog::tr("&Graph number"), {}}},
        {"--drop-zeros", {ImportDialog::tr("Drop stored &zeros"), {}}},
    };
    auto [label, choice] = controls.value(flag, controls.value(flag.section(' ', 0, 0)));
    if (label.isEmpty()) {
        return flag;
    }
    label.remove('&');
    return choice.isEmpty() ? ImportDialog::tr("“%1”").arg(label) : ImportDialog::tr("“%1: %2”").arg(label, choice);
}

} // namespace

QString inWindowTerms(const QString& text) {
    static const QRegularExpression flag(
        R"(“[^”]*”|(?<![^\s])--(?:as (?:bipartite|general)|format(?: (?:edges|table|adjacency|contest))?|separator(?: comma)?|(?:no-)?header|columns|sheet|index|drop-zeros)\b)");
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : flag.globalMatch(text)) {
        result += text.mid(done, match.capturedStart() - done) + controlFor(match.captured());
        done = match.capturedEnd();
    }
    return result + text.mid(done);
}

} // namespace matchstep
