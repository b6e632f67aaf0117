#include "options/output_options.h"

#include "formats/write_graph.h"
#include "terminal.h"

namespace matchstep {

QList<QCommandLineOption> outputOptions() {
    return {
        {{"o", "output"}, AppText::tr("The file to write; its extension names the format."), "OUT"},
        {"to", AppText::tr("Write OUT as one of: %1.").arg(writerNames().join(", ")), "F"},
    };
}

Destination destinationFrom(const QCommandLineParser& arguments) {
    Destination destination{arguments.value("output"), arguments.value("to")};
    if (destination.path.isEmpty() || destination.path == "-") {
        throw CommandError(AppText::tr("Give -o and the file to write, such as -o graph.csv."));
    }
    requireWriter(destination.path, destination.format);
    return destination;
}

void writeOutput(const Content& content, const Destination& destination) {
    printNotes(writeGraph(content, destination.path, destination.format));
    const Graph& graph = content.graph->graph;
    const QString vertices = AppText::tr("%n [vertex|vertices]", nullptr, static_cast<int>(graph.vertexCount()));
    const QString edges = AppText::tr("%n [edge|edges]", nullptr, static_cast<int>(graph.edgeCount()));
    printNotes({AppText::tr("Wrote %1 and %2 to %3.").arg(vertices, edges, destination.path)});
}

} // namespace matchstep
