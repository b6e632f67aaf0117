#include "support/private_settings.h"
#include "support/suite.h"
#include "text/translate.h"

#ifdef QT_WIDGETS_LIB
#include <QApplication>
using TestApplication = QApplication;
#else
using TestApplication = QCoreApplication;
#endif

/// Runs the suite that the first argument names; the other arguments go to Qt Test.
int main(int argc, char** argv) {
    const matchstep::test::PrivateSettings settings;
    const TestApplication application(argc, argv);
    QCoreApplication::setOrganizationName("Matchstep");
    QCoreApplication::setApplicationName("matchstep");
    matchstep::installEnglishPlurals();

    const QStringList arguments = QCoreApplication::arguments().mid(1);
    const auto& suites = matchstep::test::suites();
    const auto suite = suites.find(arguments.value(0));
    if (suite == suites.end()) {
        qInfo("Name one of these suites:");
        for (const auto& [name, factory] : suites) {
            qInfo("  %s", qPrintable(name));
        }
        return 2;
    }
    return QTest::qExec(suite->second().get(), arguments);
}
