#pragma once

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace matchstep::test {

struct Outcome {
    /// -1 if the program crashed or did not end.
    int status = -1;
    QString output;
    QString errors;

    [[nodiscard]] QJsonDocument json() const { return QJsonDocument::fromJson(output.toUtf8()); }
};

/// Runs the real program as on a machine with no display.
inline Outcome runProgram(const QStringList& arguments, const QByteArray& input = {}, const QString& outputFile = {}) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "WAYLAND_DISPLAY", "XDG_SESSION_TYPE", "QT_QPA_PLATFORM"}) {
        environment.remove(name);
    }
    QProcess process;
    process.setProcessEnvironment(environment);
    process.setStandardOutputFile(outputFile);
    process.start(MATCHSTEP_PROGRAM, arguments);
    process.write(input);
    process.closeWriteChannel();
    constexpr int patience = 300'000;
    const bool ended = process.waitForFinished(patience) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, QString::fromUtf8(process.readAllStandardOutput()),
            QString::fromUtf8(process.readAllStandardError())};
}

} // namespace matchstep::test
