#include "learn/presentation.h"

#include "panes/pseudocode_pane.h"
#include "panes/structure_pane.h"

#include <QGridLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPainter>
#include <QPainterPath>

namespace matchstep {
namespace {

/// Dims all but a circle round the pointer.
class Spotlight : public QWidget {
public:
    explicit Spotlight(QWidget* parent) : QWidget(parent) {
        setObjectName("spotlight");
        setMouseTracking(true);
        setCursor(Qt::BlankCursor);
    }

protected:
    void mouseMoveEvent(QMouseEvent* /*event*/) override { update(); }

    void paintEvent(QPaintEvent* /*event*/) override {
        QPainterPath shade;
        shade.addRect(rect());
        shade.addEllipse(QPointF(mapFromGlobal(QCursor::pos())), height() / 6.0, height() / 6.0);
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.fillPath(shade, QColor(0, 0, 0, 140));
    }
};

} // namespace

Presentation::Presentation(Workspace& workspace, TransportActions& transport, const QList<QAction*>& viewActions)
    : canvas_(new Canvas(workspace.player(), workspace.viewpoint())), sentence_(new SentenceBar(workspace.player())),
      panes_(new QWidget), spotlight_(new Spotlight(this)),
      keys_(new QLabel(tr("Page Down and Page Up step · P pseudocode · S spotlight · Esc leaves"))) {
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    setFocusProxy(canvas_);
    allowKeysOf(transport.all() + viewActions);
    keys_->setObjectName("hint");
    connect(&workspace.player(), &Player::moved, keys_, &QWidget::hide);

    auto* column = new QVBoxLayout(panes_);
    column->addWidget(new PseudocodePane(workspace.player()), 5);
    column->addWidget(new StructurePane(workspace.player(), workspace.viewpoint()), 4);
    panes_->hide();
    spotlight_->hide();
    auto* row = new QHBoxLayout;
    row->addWidget(canvas_, 3);
    row->addWidget(panes_, 2);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(0, 0, 0, 0);
    layout->setSpacing(0);
    layout->addLayout(row, 1);
    layout->addWidget(sentence_);
    keys_->setParent(this);
}

void Presentation::resizeEvent(QResizeEvent* /*event*/) {
    canvas_->setMagnification(std::max(1.0, height() / 560.0));
    sentence_->setScale(std::max(1.0, height() / 480.0));
    spotlight_->setGeometry(rect());
    keys_->adjustSize();
    keys_->move((width() - keys_->width()) / 2, 6);
}

void Presentation::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_P) {
        panes_->setVisible(panes_->isHidden());
    } else if (event->key() == Qt::Key_S) {
        spotlight_->setVisible(spotlight_->isHidden());
        spotlight_->raise();
    } else if (event->key() == Qt::Key_F11) {
        Q_EMIT finished();
    }
}

} // namespace matchstep
