#pragma once

#include "formats/input/encoding.h"
#include "formats/read_graph.h"

#include <QIODevice>

namespace matchstep {

/// Counted from 1.
using LineNumber = qint64;
inline constexpr LineNumber wholeFile = 0;

inline constexpr qint64 maxInputBytes = qint64{4} << 30;

/// Throws the InputError for a cause, which is a translated sentence.
[[noreturn]] void refuseInput(const QString& fileName, LineNumber line, const QString& cause);

/// A piece of a file, shortened to fit in a message.
[[nodiscard]] QString excerpt(std::string_view text);

/// How often something happened in a file, and where first.
struct Tally {
    int count = 0;
    LineNumber firstLine = wholeFile;

    void add(LineNumber line) {
        if (count++ == 0) {
            firstLine = line;
        }
    }
};

/// One file being read: its bytes, the user's overrides, and the notes so far.
class Input {
public:
    /// The device is open and can seek.
    Input(QIODevice& device, QString fileName, ReadOptions options);

    [[nodiscard]] const ReadOptions& options() const { return options_; }
    /// In lower case, without the dot.
    [[nodiscard]] QString extension() const;
    [[nodiscard]] qint64 size() const { return device_.size(); }
    /// Shorter than `count` only at the end of the file.
    [[nodiscard]] QByteArray bytesAt(qint64 offset, qint64 count);
    /// Found on first use, which refuses a file that is not text.
    [[nodiscard]] const Encoding& encoding();

    [[noreturn]] void refuse(LineNumber line, const QString& cause) const { refuseInput(fileName_, line, cause); }
    void note(const QString& sentence) { notes_.append(sentence); }
    /// Says how the file was understood, ahead of the other notes.
    void describe(const QString& sentence) { notes_.prepend(sentence); }
    [[nodiscard]] const QStringList& notes() const { return notes_; }

    [[nodiscard]] Understanding& understanding() { return understanding_; }

private:
    QIODevice& device_;
    QString fileName_;
    ReadOptions options_;
    std::optional<Encoding> encoding_;
    QStringList notes_;
    Understanding understanding_;
};

} // namespace matchstep
