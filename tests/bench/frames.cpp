// The time from a key or a turn of the wheel until the whole window is painted.

#include "table.h"
#include "timing.h"
#include "window.h"

#include <QPainter>

namespace matchstep::bench {
namespace {

/// The baseline: every edge as a smooth line of its own.
double plainRepaint(test::TestWindow& window) {
    const Graph& graph = window.player().playback().graph();
    const Placement& placement = window.canvas().picture().placement;
    QImage image(window.canvas().size(), QImage::Format_ARGB32_Premultiplied);
    return medianMilliseconds(graph.edgeCount() > 100'000 ? 1 : 5, [&] {
        image.fill(Qt::white);
        QPainter painter(&image);
        painter.setRenderHint(QPainter::Antialiasing);
        for (const auto [u, v] : graph.edges()) {
            painter.drawLine(placement.at(u), placement.at(v));
        }
    });
}

/// The median frame at the worst of five places in the run.
double frameTime(test::TestWindow& window, const std::function<void(int)>& act, int zoomNotches) {
    double worst = 0;
    for (const double place : {0.1, 0.3, 0.5, 0.7, 0.95}) {
        window.player().seek(static_cast<std::size_t>(place * static_cast<double>(window.player().lastStep())));
        window.canvas().fit();
        test::turnWheel(window.canvas(), window.canvas().rect().center(), zoomNotches, Qt::ControlModifier);
        QCoreApplication::processEvents();
        int frame = 0;
        worst = std::max(worst, medianMilliseconds(9, [&] {
                             act(frame++);
                             QCoreApplication::sendPostedEvents();
                         }));
    }
    return worst;
}

void benchFramesOf(const QString& family, double edges, const QString& algorithm) {
    test::TestWindow window;
    window.openAsGuessed(fileWithEdges(window, family, edges), algorithm);
    Canvas& canvas = window.canvas();
    const double baseline = plainRepaint(window);
    const QPointF middle = canvas.rect().center();
    const QStringList views{"Columns", "Search", "Matrix", "Flow"};
    for (int view = 0; view < views.size(); ++view) {
        if (!viewApplies(static_cast<View>(view), window.player().playback().graph())) {
            continue;
        }
        window.press(static_cast<Qt::Key>(Qt::Key_1 + view), Qt::ControlModifier);
        const std::array times{
            frameTime(
                window, [&](int) { window.player().stepForward(); }, 0),
            frameTime(
                window, [&](int frame) { test::turnWheel(canvas, middle, frame % 2 == 0 ? 1 : -1); }, 3),
            frameTime(
                window, [&](int) { test::turnWheel(canvas, middle, 1, Qt::ControlModifier); }, 0),
            frameTime(
                window, [&](int) { test::turnWheel(canvas, middle, 1, Qt::ControlModifier); }, 6)};
        printRow({family, QString::number(window.player().playback().graph().edgeCount()), algorithm, views[view],
                  figure(times[0]), figure(times[1]), figure(std::max(times[2], times[3])),
                  figure(std::ranges::max(times) / baseline)});
    }
}

} // namespace

void benchFrames(const QStringList& cases) {
    printHeading("A frame of the whole window, milliseconds",
                 {"Graph", "Edges", "Algorithm", "View", "Playing", "Panning", "Zooming", "Worst ÷ plain repaint"});
    for (const double edges : {2e3, 1e6}) {
        for (const QString& family : cases) {
            const Family* known = findFamily(family.toStdString());
            for (const QString& algorithm : known != nullptr && known->twoSided
                                                ? QStringList{"heap-claim", "hopcroft-karp"}
                                                : QStringList{"blossom"}) {
                benchFramesOf(family, edges, algorithm);
            }
        }
    }
}

} // namespace matchstep::bench
