#pragma once

#include <QString>

#include <string_view>

namespace matchstep {

/// Lets source texts carry both English forms, as in tr("%n [pair|pairs]", nullptr, count). Call it once, before
/// installing any other translator.
void installEnglishPlurals();

/// Installs the English plurals, and then Matchstep's and Qt's translations for the user's languages. The folder in
/// MATCHSTEP_TRANSLATIONS comes before those that are compiled in.
void installTranslations();

/// Translates the text of a built-in lesson or example. Any other stays as it is.
[[nodiscard]] QString translatedResource(const QString& text);

/// Translates a text that the engine marked with MATCHSTEP_TEXT. `count` fills %n and picks the plural form.
[[nodiscard]] QString translated(const char* text, int count = -1);

[[nodiscard]] inline QString toQString(std::string_view utf8) {
    return QString::fromUtf8(utf8.data(), static_cast<qsizetype>(utf8.size()));
}

} // namespace matchstep
