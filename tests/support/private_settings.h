#pragma once

#include <QStandardPaths>
#include <QTemporaryDir>

namespace matchstep::test {

/// Keeps a program away from the settings and recovery files of whoever runs it. Make one before the application.
class PrivateSettings {
public:
    PrivateSettings() {
        qputenv("XDG_CONFIG_HOME", home_.filePath("config").toLocal8Bit());
        qputenv("XDG_DATA_HOME", home_.filePath("data").toLocal8Bit());
#ifndef Q_OS_LINUX
        QStandardPaths::setTestModeEnabled(true);
#endif
    }

private:
    QTemporaryDir home_;
};

} // namespace matchstep::test
