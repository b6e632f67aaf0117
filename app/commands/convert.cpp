#include "input_options.h"
#include "output_options.h"

namespace matchstep {
namespace {

ExitStatus runConvert(const Invocation& call) {
    const Destination destination = destinationFrom(call.arguments);
    ReadResult read = readInput(call.arguments);
    writeOutput(read.content ? *read.content
                             : Content{.graph = std::make_shared<const NamedGraph>(std::move(read.graph))},
                destination);
    return ExitStatus::Done;
}

} // namespace

extern const Command convertCommand{
    .name = "convert",
    .usage = "FILE -o OUT",
    .summary = [] { return AppText::tr("Write a graph in the format that OUT's extension names."); },
    .options = [] { return outputOptions() + inputOptions(); },
    .run = runConvert,
};

} // namespace matchstep
