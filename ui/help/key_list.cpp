#include "help/key_list.h"

#include <QCoreApplication>
#include <QMenu>
#include <QMenuBar>

namespace matchstep {
namespace {

struct KeyText {
    Q_DECLARE_TR_FUNCTIONS(Keys)
};

QString keyRow(const QString& keys, const QString& effect) {
    return QString("<tr><td width='230'><b>%1</b></td><td>%2</td></tr>")
        .arg(keys.toHtmlEscaped(), effect.toHtmlEscaped());
}

QString keySection(const QString& title, const QString& rows) {
    return rows.isEmpty() ? rows
                          : QString("<h2>%1</h2><table cellpadding='2'>%2</table>").arg(title.toHtmlEscaped(), rows);
}

QString rowOf(const QAction& action, const QString& prefix) {
    QStringList keys;
    for (const QKeySequence& key : action.shortcuts()) {
        keys << key.toString(QKeySequence::NativeText);
    }
    return keys.isEmpty() ? QString() : keyRow(keys.mid(0, 2).join(KeyText::tr(" or ")), prefix + action.iconText());
}

QString rowsOf(const QMenu& menu) {
    QString rows;
    for (const QAction* action : menu.actions()) {
        rows += rowOf(*action, {});
        for (const QAction* inner : action->menu() != nullptr ? action->menu()->actions() : QList<QAction*>()) {
            rows += rowOf(*inner, action->iconText() + ": ");
        }
    }
    return rows;
}

} // namespace

QString keyList(const QMenuBar& menus) {
    QString page = "<h1>" + KeyText::tr("Keys") + "</h1>";
    page += keySection(
        KeyText::tr("In the window"),
        keyRow(KeyText::tr("Tab"), KeyText::tr("Go to the next pane or control; Space then works a button")) +
            keyRow(KeyText::tr("↑ and ↓"), KeyText::tr("Point at a vertex, a line of pseudocode, a step of the log or "
                                                       "a point of a plot; turn a page of the data structures")) +
            keyRow(KeyText::tr("Enter"),
                   KeyText::tr("Select that vertex, break on that line, fold that phase or open that point")) +
            keyRow(KeyText::tr("Shift and an arrow"), KeyText::tr("Pan the graph")) +
            keyRow(KeyText::tr("Esc"), KeyText::tr("Clear the selection, or leave a lesson or a presentation")));
    for (const QAction* title : menus.actions()) {
        page += keySection(title->iconText(), rowsOf(*title->menu()));
    }
    page += keySection(KeyText::tr("While presenting"),
                       keyRow(KeyText::tr("P"), KeyText::tr("Pseudocode and data structures")) +
                           keyRow(KeyText::tr("S"), KeyText::tr("Spotlight")) +
                           keyRow(KeyText::tr("F6 or F7"), KeyText::tr("Hand the run to the class; Esc comes back")) +
                           keyRow(KeyText::tr("Ctrl+E or Ctrl+O"), KeyText::tr("Present another graph")));
    return page + keySection(KeyText::tr("In a lesson or a quiz"),
                             keyRow(KeyText::tr("Page Down"), KeyText::tr("Show the answer, then go on")) +
                                 keyRow(KeyText::tr("Page Up"), KeyText::tr("Go back a screen of the lesson")) +
                                 keyRow(KeyText::tr("F11"), KeyText::tr("Fill the screen, with larger type")));
}

} // namespace matchstep
