#include "measure/plot_legend.h"

#include "scene/fonts.h"

namespace matchstep {

void addSeriesLine(Scene& scene, int series, QPointF from, QPointF to) {
    scene.line(series % 2 == 0 ? Role::PlotLine : Role::PlotDashedLine, from, to).tint = series;
}

void addSeriesMarker(Scene& scene, int series, QPointF at) {
    const int style = series % 6;
    const Role role = style < 2 || style == 4 ? Role::PlotMark : Role::PlotHollowMark;
    (style % 2 == 0 ? scene.disc(role, at, 4) : scene.box(role, squareAround(at, 3.8))).tint = series;
    if (style >= 4) {
        for (const QPointF arm : {QPointF(8, 0), QPointF(0, 8)}) {
            scene.line(Role::PlotLine, at - arm, at + arm, 0.8).tint = series;
        }
    }
}

void addStopMarker(Scene& scene, int series, QPointF at) {
    for (const QPointF arm : {QPointF(5, 5), QPointF(5, -5)}) {
        scene.line(Role::PlotLine, at - arm, at + arm, 1.2).tint = series;
    }
}

qreal addPlotLegend(Scene& scene, const std::vector<PlotLegendEntry>& entries, const QRectF& area) {
    constexpr int size = 13;
    constexpr qreal rowHeight = 21;
    constexpr qreal sample = 50;
    constexpr qreal gap = 10;
    qreal widest = 0;
    for (const PlotLegendEntry& entry : entries) {
        widest = std::max(widest, sample + textWidth(entry.name, size, true) + textWidth(entry.remark, size) + 3 * gap);
    }
    const int count = static_cast<int>(entries.size());
    const int fitting = std::max(static_cast<int>(area.width() / std::max(widest, 1.0)), count > 6 ? 2 : 1);
    const int rows = (count + fitting - 1) / fitting;
    const qreal columnWidth = std::min(widest, area.width() / fitting);
    for (int index = 0; index < count; ++index) {
        const PlotLegendEntry& entry = entries[index];
        const int column = index / rows;
        const QPointF at(area.left() + column * columnWidth, area.bottom() - (rows - index % rows - 0.5) * rowHeight);
        addSeriesLine(scene, index, at, at + QPointF(sample - gap, 0));
        addSeriesMarker(scene, index, at + QPointF((sample - gap) / 2, 0));
        const qreal room = columnWidth - sample - textWidth(entry.remark, size) - 2 * gap;
        const QString name = elided(entry.name, room, size, true);
        scene.text(Role::Name, at + QPointF(sample, 0), name, size, Anchor::Start);
        scene.text(Role::Note, at + QPointF(sample + textWidth(name, size, true) + gap, 0), entry.remark, size,
                   Anchor::Start);
    }
    return rows * rowHeight;
}

} // namespace matchstep
