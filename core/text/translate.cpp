#include "text/translate.h"

#include <QCoreApplication>
#include <QRegularExpression>
#include <QTranslator>

namespace matchstep {
namespace {

class EnglishPlurals : public QTranslator {
public:
    using QTranslator::QTranslator;

    QString translate(const char* /*context*/, const char* source, const char* /*note*/, int count) const override {
        if (count < 0) {
            return {};
        }
        static const QRegularExpression forms(R"(\[([^\[\]|]*)\|([^\[\]|]*)\])");
        return QString::fromUtf8(source).replace(forms, count == 1 ? "\\1" : "\\2");
    }

    [[nodiscard]] bool isEmpty() const override { return false; }
};

} // namespace

void installEnglishPlurals() {
    QCoreApplication::installTranslator(new EnglishPlurals(QCoreApplication::instance()));
}

QString translated(const char* text, int count) {
    return QCoreApplication::translate("Engine", text, nullptr, count);
}

} // namespace matchstep
