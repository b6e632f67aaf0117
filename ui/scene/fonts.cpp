#include "scene/fonts.h"

#include <QFontMetricsF>
#include <QStringList>

namespace matchstep {
namespace {

QFont fontOf(const QStringList& families, QFont::StyleHint fallback, int size, bool bold) {
    QFont font(families);
    font.setStyleHint(fallback);
    font.setPixelSize(std::max(size, 1));
    font.setWeight(bold ? QFont::DemiBold : QFont::Normal);
    // Unhinted widths are the same at every scale and on every device, so a layout holds in exports too.
    font.setHintingPreference(QFont::PreferVerticalHinting);
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    return font;
}

} // namespace

QFont textFont(int size, bool bold) {
    return fontOf(QStringList{"Inter", "Segoe UI", "Helvetica Neue", "DejaVu Sans"}, QFont::SansSerif, size, bold);
}

QFont codeFont(int size, bool bold) {
    return fontOf(QStringList{"DejaVu Sans Mono", "Consolas", "Menlo"}, QFont::Monospace, size, bold);
}

qreal textWidth(const QString& text, int size, bool bold) {
    return QFontMetricsF(textFont(size, bold)).horizontalAdvance(text);
}

QString elided(const QString& text, qreal width, int size, bool bold) {
    return QFontMetricsF(textFont(size, bold)).elidedText(text, Qt::ElideRight, width + 1);
}

} // namespace matchstep
