#include "options/family_options.h"

#include "terminal.h"

#include <QLocale>

namespace matchstep {

QCommandLineOption densityOption() {
    return {"density",
            AppText::tr("The chance of each edge, from 0 to 1. The default is %1.").arg(FamilyOptions().density), "P"};
}

const Family& familyFrom(const QCommandLineParser& arguments) {
    const QString wanted = arguments.positionalArguments().join(' ');
    if (const Family* family = findFamily(wanted.toStdString())) {
        return *family;
    }
    QStringList ids;
    for (const Family& family : families()) {
        ids.append(family.id);
    }
    throw CommandError(wanted.isEmpty()
                           ? AppText::tr("Name a FAMILY, one of: %1.").arg(ids.join(", "))
                           : AppText::tr("There is no family “%1”. The families are: %2.").arg(wanted, ids.join(", ")));
}

Vertex sizeFrom(const QString& text, const char* option) {
    if (text.isEmpty() || !std::ranges::all_of(text, [](QChar c) { return c >= '0' && c <= '9'; })) {
        throw CommandError(AppText::tr("--%1 takes a whole number of 0 or more, not “%2”.").arg(option, text));
    }
    bool fits = false;
    const Vertex size = text.toUInt(&fits);
    return fits ? size : std::numeric_limits<Vertex>::max();
}

double densityFrom(const QCommandLineParser& arguments) {
    if (!arguments.isSet("density")) {
        return FamilyOptions().density;
    }
    bool valid = false;
    const QString text = arguments.value("density");
    if (const double density = text.toDouble(&valid); valid && density >= 0 && density <= 1) {
        return density;
    }
    throw CommandError(AppText::tr("--density takes a number from 0 to 1, not “%1”.").arg(text));
}

void noteUnusedOptions(const QCommandLineParser& arguments, const Family& family, const char* seedOption) {
    for (const auto& [option, used] :
         {std::pair{seedOption, family.usesSeed}, std::pair{"density", family.usesDensity}}) {
        if (arguments.isSet(option) && !used) {
            printNotes({AppText::tr("--%1 has no effect on %2.").arg(option, family.id)});
        }
    }
}

void requireWithinLimits(const Family& family, const FamilyOptions& options, const QString& size) {
    if (isTooLarge(family, options)) {
        throw CommandError(
            AppText::tr("%1 at size %2 is too large: the limit is %3 vertices and %4 edges.")
                .arg(family.id, size, QLocale().toString(maxVertices), QLocale().toString(qulonglong{maxEdges})));
    }
}

} // namespace matchstep
