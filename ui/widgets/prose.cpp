#include "widgets/prose.h"

#include "scene/fonts.h"

namespace matchstep {

QLabel* newProse(int size, bool bold, const QString& text) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setFont(textFont(size, bold));
    label->setProperty("prose", size);
    label->setText(text);
    return label;
}

void scaleProse(QWidget& holder, qreal scale) {
    QString sheet = QString("QPushButton { font-size: %1px; }").arg(qRound(14 * std::min(scale, 1.15)));
    for (int size = 14; size <= 18; ++size) {
        sheet += QString("QLabel[prose='%1'] { font-size: %2px; }").arg(size).arg(qRound(size * scale));
    }
    if (sheet != holder.styleSheet()) {
        holder.setStyleSheet(sheet);
    }
}

} // namespace matchstep
