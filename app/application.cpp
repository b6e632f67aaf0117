#include "application.h"

#include "command.h"
#include "terminal.h"
#include "text/translate.h"

#include <QApplication>

#include <cstdlib>

namespace matchstep {
namespace {

void introduceApplication() {
    QCoreApplication::setOrganizationName("Matchstep");
    QCoreApplication::setApplicationName("matchstep");
    QCoreApplication::setApplicationVersion(MATCHSTEP_VERSION);
    installTranslations();
}

void sayNothing(QtMsgType /*type*/, const QMessageLogContext& /*context*/, const QString& /*text*/) {}

/// Qt aborts where it finds no display, and a message handler is the only way to step in before it does.
void exitInsteadOfAborting(QtMsgType type, const QMessageLogContext& /*context*/, const QString& message) {
    if (type == QtFatalMsg) {
        printError(AppText::tr("The window cannot open, because no display can be reached. Run it from a desktop "
                               "session, or use a command that needs none, such as: matchstep solve FILE"));
        std::_Exit(static_cast<int>(ExitStatus::BadUsageOrInput));
    }
    if (type != QtInfoMsg) {
        printError(message.simplified());
    }
}

} // namespace

Application::Application(int argc, char** argv) : argc_(argc), argv_(argv) {
    // Qt reads paths and arguments as UTF-8, and would otherwise warn of a bare "C" locale on every run.
    const QtMessageHandler previous = qInstallMessageHandler(sayNothing);
    object_ = std::make_unique<QCoreApplication>(argc_, argv_);
    qInstallMessageHandler(previous);
    introduceApplication();
}

void Application::drawWithoutDisplay() {
    object_.reset();
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QtMessageHandler previous = qInstallMessageHandler(sayNothing);
    object_ = std::make_unique<QGuiApplication>(argc_, argv_);
    qInstallMessageHandler(previous);
    introduceApplication();
}

void Application::connectToDisplay() {
    object_.reset();
    const QtMessageHandler previous = qInstallMessageHandler(exitInsteadOfAborting);
    object_ = std::make_unique<QApplication>(argc_, argv_);
    qInstallMessageHandler(previous);
    introduceApplication();
    QGuiApplication::setDesktopFileName("matchstep");
}

} // namespace matchstep
