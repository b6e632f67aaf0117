#pragma once

#include <QCoreApplication>

#include <memory>

namespace matchstep {

/// Owns Qt's application object. It begins as one that needs no display, so that every error in the arguments or the
/// input can be reported on any machine.
class Application {
public:
    Application(int argc, char** argv);

    /// Replaces the object by a QApplication. With no display, it says so and ends the process with status 2.
    void connectToDisplay();

    /// Replaces the object by one that has fonts, and draws off screen.
    void drawWithoutDisplay();

private:
    int argc_;
    char** argv_;
    std::unique_ptr<QCoreApplication> object_;
};

} // namespace matchstep
