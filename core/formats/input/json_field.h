#pragma once

#include "formats/input/input.h"

#include <QJsonArray>
#include <QJsonObject>

namespace matchstep {

/// The whole file, which must be one JSON object. A syntax error is refused with its line.
[[nodiscard]] QJsonObject readJsonObject(Input& input);

/// A value that knows its place in the file, such as edges[3][1]. Asked for what it is not, it refuses the file and
/// names that place. It must not outlive the field that it came from.
class JsonField {
public:
    JsonField(const Input& input, const QJsonObject& root) : input_(input), value_(root) {}

    /// A member of an object. It may be absent, which is refused only when its value is asked for.
    [[nodiscard]] JsonField operator[](const char* key) const;
    /// An item of a list.
    [[nodiscard]] JsonField at(qsizetype index) const;
    /// False also for null.
    [[nodiscard]] bool isGiven() const { return !value_.isUndefined() && !value_.isNull(); }

    [[nodiscard]] qsizetype listSize() const;
    [[nodiscard]] bool truth() const;
    [[nodiscard]] std::string text() const;
    [[nodiscard]] double number(double least, double most) const;
    [[nodiscard]] int wholeNumber(int least, int most) const;

    /// Calls `visit` with each item of a list. A list that is not given has none.
    template <class Visit>
    void forEach(Visit visit) const {
        const qsizetype size = isGiven() ? listSize() : 0;
        for (qsizetype index = 0; index < size; ++index) {
            visit(at(index));
        }
    }

    /// `cause` is a translated sentence, and follows the place.
    [[noreturn]] void refuse(const QString& cause) const;

private:
    JsonField(const JsonField& parent, QJsonValue value, const char* key, qsizetype index)
        : input_(parent.input_), value_(std::move(value)), parent_(&parent), key_(key), index_(index) {}

    [[noreturn]] void refuseAsNot(const QString& expected) const;

    const Input& input_;
    QJsonValue value_;
    /// The place is spelt out only for a refusal, since a file may hold millions of values.
    const JsonField* parent_ = nullptr;
    const char* key_ = nullptr;
    qsizetype index_ = 0;
};

} // namespace matchstep
