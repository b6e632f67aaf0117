#include "editor/editing_canvas.h"

#include "text/translate.h"

#include <QApplication>
#include <QLineEdit>
#include <QMouseEvent>

namespace matchstep {
namespace {

bool extendsSelection(const QInputEvent& event) {
    return event.modifiers().testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier);
}

} // namespace

EditingCanvas::EditingCanvas(Editor& editor, Player& player, QWidget* parent)
    : Canvas(player, editor.workspace().viewpoint(), parent), editor_(editor), field_(new QLineEdit(this)) {
    field_->setAccessibleName(tr("New name"));
    field_->setAlignment(Qt::AlignCenter);
    field_->hide();
    connect(field_, &QLineEdit::editingFinished, this, [this] { endRenaming(true); });
    connect(&editor.workspace().player(), &Player::loaded, this,
            [this, shown = std::weak_ptr<const NamedGraph>()]() mutable {
                // A gesture that began on another graph would act on the wrong vertices.
                const std::shared_ptr<const NamedGraph>& now = editor_.workspace().player().playback().content.graph;
                if (std::exchange(shown, now).lock() != now) {
                    cancelDrag();
                    endRenaming(false);
                    pointed_.reset();
                }
            });
}

Scene EditingCanvas::compose() {
    Scene scene = Canvas::compose();
    addDragShapes(scene);
    addHints(scene);
    return scene;
}

EditingCanvas::Drag EditingCanvas::dragFrom(const Target& target) {
    if (target.kind != Target::Kind::OnVertex) {
        return Drag::Band;
    }
    const bool movable =
        !picture().placement.excerpt && (picture().view == View::Columns || picture().view == View::Flow);
    return movable && viewpoint().options().selection.vertices.contains(target.vertex) ? Drag::Move : Drag::Join;
}

void EditingCanvas::cancelDrag() {
    drag_ = Drag::None;
    invalidate();
}

void EditingCanvas::mousePressEvent(QMouseEvent* event) {
    if (event->button() != Qt::LeftButton) {
        Canvas::mousePressEvent(event);
        return;
    }
    pressedAt_ = pointer_ = event->position();
    pressed_ = targetAt(scene(), picture(), pressedAt_);
    drag_ = Drag::Undecided;
}

void EditingCanvas::mouseMoveEvent(QMouseEvent* event) {
    Canvas::mouseMoveEvent(event);
    pointer_ = event->position();
    if (drag_ == Drag::Undecided && (pointer_ - pressedAt_).manhattanLength() >= QApplication::startDragDistance()) {
        drag_ = dragFrom(pressed_);
    }
    const Target target = targetAt(scene(), picture(), pointer_);
    const bool hintChanges =
        !pointed_ || pointed_->kind != target.kind || (target.kind == Target::Kind::Cell && pointed_ != target);
    pointed_ = target;
    if (hintChanges || drag_ != Drag::None) {
        invalidate();
    }
}

void EditingCanvas::mouseReleaseEvent(QMouseEvent* event) {
    Canvas::mouseReleaseEvent(event);
    if (event->button() != Qt::LeftButton) {
        return;
    }
    pointer_ = event->position();
    if (drag_ == Drag::Undecided) {
        click(pressed_, extendsSelection(*event));
    } else if (rect().contains(event->pos()) || drag_ == Drag::Band) {
        drop(extendsSelection(*event));
    }
    cancelDrag();
}

void EditingCanvas::click(const Target& target, bool extend) {
    if (target.kind == Target::Kind::Cell && !extend) {
        editor_.toggleEdge(target.edge);
        return;
    }
    Selection selection = extend ? viewpoint().options().selection : Selection();
    if (target.kind == Target::Kind::OnVertex) {
        toggle(selection.vertices, target.vertex);
    } else if (graph().hasEdge(target.edge.u, target.edge.v)) {
        toggle(selection.edges, target.edge);
    }
    viewpoint().setSelection(selection);
    if (selection.onlyVertex() != noVertex) {
        Q_EMIT vertexPicked();
    }
}

void EditingCanvas::drop(bool extend) {
    const Vertex from = pressed_.vertex;
    if (drag_ == Drag::Band) {
        Selection selection = selectionIn(scene(), QRectF(pressedAt_, pointer_).normalized());
        if (Selection before = viewpoint().options().selection; extend) {
            selection.vertices.merge(before.vertices);
            selection.edges.merge(before.edges);
        }
        viewpoint().setSelection(selection);
    } else if (drag_ == Drag::Move && graph().isTwoSided()) {
        editor_.moveToRow(graph().isLeft(from), spotAt(picture(), graph(), pointer_, graph().isLeft(from)).row);
    } else if (drag_ == Drag::Move) {
        const QTransform toPlane = picture().placement.fromPlane.inverted();
        const QPointF distance = toPlane.map(pointer_) - toPlane.map(pressedAt_);
        editor_.moveBy({distance.x(), distance.y()});
    } else if (drag_ == Drag::Join) {
        if (const Vertex to = scene().vertexAt(pointer_); to == noVertex) {
            editor_.addVertex(spotAt(picture(), graph(), pointer_, !graph().isLeft(from)), from);
        } else if (to != from) {
            editor_.join(from, to);
        }
    }
}

void EditingCanvas::mouseDoubleClickEvent(QMouseEvent* event) {
    const Target target = targetAt(scene(), picture(), event->position());
    if (event->button() != Qt::LeftButton || target.kind == Target::Kind::Cell) {
        mousePressEvent(event);
    } else if (target.kind == Target::Kind::Nothing) {
        editor_.addVertex(spotAt(picture(), graph(), event->position()));
    } else if (target.kind == Target::Kind::OnEdge) {
        editor_.toggleStartingPairs({target.edge});
    } else {
        beginRenaming(target);
    }
}

void EditingCanvas::keyPressEvent(QKeyEvent* event) {

    const Vertex pointed = viewpoint().options().hovered;
    const int key = event->key();
    if (key == Qt::Key_Escape) {
        endRenaming(false);
        cancelDrag();
        viewpoint().setSelection({});
        viewpoint().setHovered(noVertex);
    } else if ((key == Qt::Key_Return || key == Qt::Key_Enter) && pointed != noVertex) {
        click({Target::Kind::OnVertex, pointed}, true);
    } else {
        Canvas::keyPressEvent(event);
    }
}

void EditingCanvas::leaveEvent(QEvent* event) {
    Canvas::leaveEvent(event);
    pointed_.reset();
    invalidate();
}

void EditingCanvas::beginRenaming(const Target& target) {
    const VertexNames& names = editor_.workspace().player().playback().names();
    const bool ofVertex = target.kind == Target::Kind::OnVertex;
    const bool left = target.kind == Target::Kind::LeftTitle;
    const QRectF title = picture().titles.at(left ? 0 : 1);
    const QPointF middle = rect().center();
    const QPointF centre = ofVertex         ? centreOf(scene(), target.vertex).value_or(middle)
                           : title.isNull() ? middle
                                            : title.center();
    if (!isVisible()) {
        return;
    }
    renamed_ = target;
    field_->setText(ofVertex ? toQString(names.graph().names[target.vertex]) : names.sideTitle(left));
    field_->setGeometry(QRectF(centre - QPointF(75, 16), QSizeF(150, 32)).toRect());
    field_->show();
    field_->selectAll();
    field_->setFocus();
}

void EditingCanvas::endRenaming(bool keep) {
    const Target target = std::exchange(renamed_, {});
    if (target.kind == Target::Kind::Nothing) {
        return;
    }
    if (field_->hasFocus()) {
        setFocus();
    }
    field_->hide();
    viewpoint().setSelection({});
    viewpoint().setHovered(noVertex);
    if (keep && field_->isModified() && target.kind == Target::Kind::OnVertex) {
        editor_.rename(target.vertex, field_->text());
    } else if (keep && field_->isModified()) {
        editor_.renameSide(target.kind == Target::Kind::LeftTitle, field_->text());
    }
}

} // namespace matchstep
