#include "export/export_job.h"

#include "export/frames.h"
#include "export/worksheet.h"
#include "export/writers.h"
#include "formats/output/atomic_file.h"

#include <QDir>
#include <QFileInfo>

namespace matchstep {
namespace {

QStringList exportWorksheet(const QString& path, const ExportJob& job) {
    const Worksheet sheet(job);
    const QFileInfo file(path);
    const QString keyPath = file.dir().filePath(file.completeBaseName() + "-key.pdf");
    // Nested, so that neither file is replaced before both are written.
    replaceFile(path, [&](QIODevice& exercise) {
        writeSheetPdf(exercise, sheet.page(false), job);
        replaceFile(keyPath, [&](QIODevice& key) { writeSheetPdf(key, sheet.page(true), job); });
    });
    return {ExportText::tr("The answer key is %1.").arg(QFileInfo(keyPath).fileName())};
}

} // namespace

QStringList exportTo(const QString& path, const ExportJob& job) {
    if (job.format == ExportFormat::Worksheet) {
        return exportWorksheet(path, job);
    }
    Frames frames(job);
    QStringList notes;
    replaceFile(path, [&](QIODevice& file) {
        switch (job.format) {
        case ExportFormat::Png:
            if (!rasterise(frames.scene(0), frames).save(&file, "PNG")) {
                throw OutputError(file.errorString().toStdString());
            }
            break;
        case ExportFormat::Svg: file.write(svgOf(frames.scene(0), frames)); break;
        case ExportFormat::Tikz: file.write(tikzOf(frames.scene(0), frames, notes)); break;
        case ExportFormat::Gif: writeGif(file, frames); break;
        case ExportFormat::Html: writeHtml(file, frames); break;
        default: writePdf(file, frames); break;
        }
    });
    return notes;
}

} // namespace matchstep
