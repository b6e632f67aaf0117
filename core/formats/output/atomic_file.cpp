#include "formats/output/atomic_file.h"

#include "formats/format_text.h"
#include "formats/write_graph.h"

#include <QSaveFile>

namespace matchstep {

void replaceFile(const QString& path, const std::function<void(QIODevice&)>& write) {
    const auto failure = [&](const QString& cause) {
        return WriteError(FormatText::tr("%1: The file cannot be written: %2.").arg(path, cause));
    };
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly)) {
        throw failure(file.errorString());
    }
    try {
        write(file);
    } catch (const OutputError& error) {
        throw failure(error.what());
    }
    if (!file.commit()) {
        throw failure(file.errorString());
    }
}

void writeAtomically(const QString& path, const std::function<void(Output&)>& write) {
    replaceFile(path, [&write](QIODevice& file) {
        Output output(file);
        write(output);
        output.flush();
    });
}

} // namespace matchstep
