#include "text/translate.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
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

void installTranslations() {
    installEnglishPlurals();
    const auto install = [](const QString& name, const QString& folder) {
        auto translator = std::make_unique<QTranslator>(QCoreApplication::instance());
        return !folder.isEmpty() && translator->load(QLocale(), name, "_", folder) &&
               QCoreApplication::installTranslator(translator.release());
    };
    // Qt's own buttons are translated only along with the rest.
    if (install("matchstep", qEnvironmentVariable("MATCHSTEP_TRANSLATIONS")) ||
        install("matchstep", ":/translations")) {
        install("qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    }
}

QString translatedResource(const QString& text) {
    const QByteArray source = text.toUtf8();
    return source.contains('\0') ? text : QCoreApplication::translate("Resources", source.constData());
}

QString translated(const char* text, int count) {
    return QCoreApplication::translate("Engine", text, nullptr, count);
}

} // namespace matchstep
