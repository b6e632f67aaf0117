// matchstep_bench [PART [FAMILY|FILE...]]. docs/performance.md explains the parts.

#include "cases.h"
#include "formats/read_graph.h"
#include "generators/family.h"
#include "support/private_settings.h"
#include "text/translate.h"
#include "window/appearance.h"

#include <QApplication>

#include <array>
#include <iostream>

namespace matchstep::bench {

Graph graphFor(const QString& name, Vertex size) {
    if (const Family* family = findFamily(name.toStdString())) {
        return generateGraph(*family, {.size = size, .density = 5.0 / size});
    }
    return readGraph(name).graph.graph;
}

namespace {

struct Part {
    const char* name;
    void (*run)(const QStringList&);
    QStringList cases;
};

int runParts(const QStringList& arguments) {
    const std::array parts{
        Part{"solving", benchSolving, nineFamilies},
        Part{"blossoms", benchBlossoms, {"random-general", "cubic", "triangulated-grid"}},
        Part{"bounds", benchBounds, nineFamilies},
        Part{"memory", benchMemory, {"path", "random3", "groups"}},
        Part{"recording", benchRecording, {"regular3", "zipf", "butterfly", "triangulated-grid"}},
        Part{"frames", benchFrames, {"regular3", "triangulated-grid"}},
        Part{"stalls", benchStalls, {"regular3"}},
    };
    QStringList names;
    for (const Part& part : parts) {
        names << part.name;
        if (arguments.empty() || arguments.front() == part.name) {
            part.run(arguments.size() > 1 ? arguments.mid(1) : part.cases);
        }
    }
    if (!arguments.empty() && !names.contains(arguments.front())) {
        std::cerr << "The parts are: " << names.join(", ").toStdString() << '\n';
        return 2;
    }
    return 0;
}

} // namespace
} // namespace matchstep::bench

int main(int argc, char** argv) {

    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM")) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
    }
    const matchstep::test::PrivateSettings settings;
    const QApplication application(argc, argv);
    matchstep::installEnglishPlurals();
    matchstep::applyTheme(matchstep::Theme::light());
    try {
        return matchstep::bench::runParts(QApplication::arguments().mid(1));
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
