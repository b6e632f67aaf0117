#include "panes/reports.h"

#include "panes/report_pane.h"
#include "scene/theme.h"
#include "text/proof_wording.h"
#include "text/translate.h"

namespace matchstep {
namespace {

QString paragraph(const QString& html) {
    return "<p style='margin-top:0; margin-bottom:7px'>" + html + "</p>";
}

QString escapedText(const char* text) {
    return translated(text).toHtmlEscaped();
}

} // namespace

QString Reports::proof(const Player& player) {
    const Playback& playback = player.playback();
    const Timeline& timeline = playback.timeline;
    if (playback.status != Playback::Status::Ready) {
        return paragraph(tr("There is no run, and so no proof."));
    }
    if (player.step() < timeline.proofStep()) {
        return paragraph(tr("The run ends with a proof, which a checker judges from the graph alone.")) +
               paragraph(stepLink(timeline.lastStep(), tr("Go to the proof")));
    }
    const ProofWording wording(playback.names());
    const auto section = [&](std::size_t step, const Explanation& explanation) {
        const QString link = step == player.step() ? QString() : " " + stepLink(step, tr("Show"));
        return paragraph(QString("<b>%1.</b> %2 %3%4")
                             .arg(playback.narrator().headline(timeline.event(step)).toHtmlEscaped(),
                                  explanation.fact.toHtmlEscaped(), explanation.consequence.toHtmlEscaped(), link));
    };
    QString html = section(timeline.lastStep(), wording.explain(timeline.proof(), player.state().matching().size()));
    std::size_t step = timeline.proofStep();
    for (const HallViolator& violator : timeline.proof().hallViolators) {
        html += section(step++, wording.explain(violator));
    }
    return html + paragraph(coloured(Theme::current().proof,
                                     tr("✓ Accepted by a checker that shares no code with the algorithms.")));
}

QString Reports::checks(const Player& player) {
    const Playback& playback = player.playback();
    const Theme& theme = Theme::current();
    const bool running = playback.timeline.phaseAt(player.step()) != nullptr;
    QString rows;
    for (const Invariant& invariant : playback.script(player.state()).invariants) {
        const Verdict verdict = running ? invariant.check(playback.moment(player.state())) : Verdict::NotInForce;
        QString mark = coloured(theme.muted, tr("– not now"));
        if (verdict != Verdict::NotInForce) {
            mark = "<b>" +
                   (verdict == Verdict::Holds ? coloured(theme.proof, tr("✓ holds"))
                                              : coloured(theme.alarm, tr("✗ broken"))) +
                   "</b>";
        }
        rows += QString("<tr><td width='76' style='white-space:pre'>%1</td><td style='padding-bottom:4px'>%2</td></tr>")
                    .arg(mark, escapedText(invariant.text));
    }
    return "<table>" + rows + "</table>";
}

QString Reports::notes(const Player& player) {
    const Algorithm& current = *player.playback().content.plan.algorithm;
    QString html = paragraph(QString("<b>%1.</b> %2").arg(escapedText(current.name), escapedText(current.idea)));
    QStringList invariants;
    for (const Invariant& invariant : player.playback().script(player.state()).invariants) {
        invariants << escapedText(invariant.text);
    }
    html += paragraph(tr("<b>Invariant.</b> %1").arg(invariants.join(' ')));
    html += paragraph(tr("<b>Source.</b> %1").arg(escapedText(current.source)));
    html += QString("<table cellspacing='0' cellpadding='2' width='100%'><tr><th align='left'>%1</th><th "
                    "align='left'>%2</th><th align='left'>%3</th></tr>")
                .arg(tr("Algorithm"), tr("Graphs"), tr("Bound"));
    for (const Algorithm* algorithm : algorithms()) {
        const QString lit = algorithm == &current
                                ? QString(" bgcolor='%1'").arg(Theme::current().look(Role::LitLine).fill.name())
                                : QString();
        html += QString("<tr%1><td>%2</td><td>%3</td><td>%4</td></tr>")
                    .arg(lit, escapedText(algorithm->name), algorithm->needsTwoSides ? tr("bipartite") : tr("any"),
                         escapedText(algorithm->bound));
    }
    return html + "</table>";
}

} // namespace matchstep
