// The project's own format, as an entry of the writers' registry.

#include "formats/document_format.h"
#include "formats/writer.h"

namespace matchstep {

const Writer documentWriter{
    .extensions = "matchstep",
    .holdsDocument = true,
    .write =
        [](Output& output, const Content& content) {
            const QByteArray bytes = documentBytes(content);
            output << std::string_view(bytes.constData(), bytes.size());
            return QStringList();
        },
};

} // namespace matchstep
