#include "formats/examples.h"

#include "formats/format_text.h"

#include <QDir>

namespace matchstep {

QList<Example> examples() {
    return {
        {"greedy-trap", FormatText::tr("The greedy trap"),
         FormatText::tr("The heap stops at four pairs, and one augmenting path finds the fifth.")},
        {"walkthrough", FormatText::tr("Hopcroft–Karp walkthrough"),
         FormatText::tr("The first phase makes two pairs, and the second undoes both to make three.")},
    };
}

QString examplePath(const QString& id) {
    const QFileInfoList files = QDir(":/examples").entryInfoList(QDir::Files);
    const auto file = std::ranges::find(files, id, &QFileInfo::completeBaseName);
    return file == files.end() ? QString() : file->filePath();
}

} // namespace matchstep
