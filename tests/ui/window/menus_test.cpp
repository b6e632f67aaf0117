#include "support/suite.h"
#include "support/test_window.h"

#include <QMenu>
#include <QMenuBar>

namespace matchstep::test {

class MenusTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void theTopBarTakesASecondRowOnlyOnANarrowScreen() {
        TestWindow window;
        const auto top = [&window](const char* name) {
            return childOf<QWidget>(window, name).mapTo(&window, QPoint()).y();
        };
        QTRY_VERIFY(std::abs(top("viewSwitch") - top("algorithm")) < 10);
        window.resize(1024, 768);
        QTRY_VERIFY(top("viewSwitch") > top("algorithm") + 20);
    }

    void noKeyOrLetterDoesTwoThings() {
        for (const char* example : {"example:greedy-trap", "example:triangle"}) {
            const TestWindow window(example);
            QList<QList<QAction*>> menus{childOf<QMenuBar>(window).actions()};
            for (const QMenu* menu : window.findChildren<QMenu*>()) {
                menus << menu->actions();
            }
            QStringList clashes;
            QHash<QKeySequence, QString> keys;
            const auto claim = [&clashes](QHash<QKeySequence, QString>& taken, const QKeySequence& key,
                                          const QString& text) {
                if (!key.isEmpty() && taken.value(key, text) != text) {
                    clashes << taken[key] + " and " + text;
                }
                taken[key] = text;
            };
            for (const QList<QAction*>& menu : menus) {
                QHash<QKeySequence, QString> letters;
                for (const QAction* action : menu) {
                    claim(letters, QKeySequence::mnemonic(action->text()), action->text());
                    for (const QKeySequence& key : action->shortcuts()) {
                        claim(keys, key, action->text());
                    }
                }
            }
            QVERIFY(keys.size() > 50);
            QVERIFY2(clashes.isEmpty(), qPrintable(clashes.join('\n')));
        }
    }
};

MATCHSTEP_SUITE(MenusTest)

} // namespace matchstep::test

#include "menus_test.moc"
