#include "formats/read_graph.h"

#include "formats/format.h"
#include "formats/format_text.h"
#include "formats/input/source.h"

#include <QBuffer>

namespace matchstep {
namespace {

ReadResult readDevice(QIODevice& device, const QString& fileName, const ReadOptions& options) {
    try {
        Input input(device, fileName, options);
        NamedGraph graph = chooseFormat(input).read(input);
        return {std::move(graph), input.notes()};
    } catch (const std::bad_alloc&) {
        refuseInput(fileName, wholeFile, FormatText::tr("There is not enough memory to read this file."));
    }
}

} // namespace

ReadResult readGraph(const QString& source, const ReadOptions& options) {
    const Source opened = openSource(source);
    return readDevice(*opened.device, opened.name, options);
}

ReadResult parseGraph(const QByteArray& bytes, const QString& fileName, const ReadOptions& options) {
    QBuffer buffer;
    buffer.setData(bytes);
    buffer.open(QIODevice::ReadOnly);
    return readDevice(buffer, fileName, options);
}

} // namespace matchstep
