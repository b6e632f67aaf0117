#include "formats/rows/column_words.h"

#include "text/translate.h"

#include <QRegularExpression>
#include <QSet>

namespace matchstep {
namespace {

QSet<QString> wordSet(const char* words) {
    const QStringList list = QString::fromUtf8(words).split(' ');
    return {list.begin(), list.end()};
}

const QSet<QString>& endWords() {
    static const QSet<QString> words =
        wordSet("source target src dst dest tgt trg destination origin from to start end head tail first second node "
                "vertex vertices endpoint parent child children sender receiver follower followee friend neighbor "
                "neighbour predecessor successor ego alter citing cited von nach quelle ziel knoten origen destino "
                "cible sommet");
    return words;
}

const QSet<QString>& kindWords() {
    static const QSet<QString> words = wordSet(
        "left right row col column worker task job student project mentor mentee shift employee staff person people "
        "name applicant candidate position post role volunteer slot timeslot time day date week teacher tutor class "
        "course subject topic thesis supervisor advisor adviser room seat desk doctor nurse patient hospital resident "
        "ward donor recipient driver rider passenger route vehicle car truck bus pilot flight crew machine operator "
        "resource agent user item product customer client buyer seller supplier vendor order reviewer paper author "
        "book actor movie film man men woman women boy girl player team member group club event skill activity duty "
        "chore assignment assignee school college university company employer intern internship pupil guest host "
        "table owner house tenant server request location site station department lecturer professor exam session "
        "participant partner preference choice option plant pollinator gene disease drug protein technician engineer "
        "developer ticket court referee coach speaker talk workshop placement vacancy "
        "mitarbeiter arbeiter aufgabe aufgaben schicht projekt schüler lehrer kurs "
        "employé tâche étudiant projet élève poste nom trabajador empleado tarea estudiante alumno proyecto turno "
        "nombre");
    return words;
}

/// Words that may stand beside the others, or head a further column.
const QSet<QString>& otherWords() {
    static const QSet<QString> words =
        wordSet("id no nr number code key label title index full last preferred assigned eligible available can do "
                "side of the weight cost score value capacity count rank rating distance hours type third st nd rd th");
    return words;
}

bool holdsWord(const QSet<QString>& words, const QString& word) {
    return words.contains(word) || (word.endsWith('s') && words.contains(word.chopped(1))) ||
           (word.endsWith("es") && words.contains(word.chopped(2))) ||
           (word.endsWith("ies") && words.contains(word.chopped(3) + 'y')) ||
           (word.endsWith("id") && words.contains(word.chopped(2)));
}

QStringList wordsIn(std::string_view cell) {
    static const QRegularExpression gap(R"(\(s\)|\P{L}+|(?<=\p{Ll})(?=\p{Lu}))");
    QStringList words = toQString(cell).normalized(QString::NormalizationForm_C).split(gap, Qt::SkipEmptyParts);
    for (QString& word : words) {
        word = word.toLower();
    }
    return words;
}

bool holdsAny(const QSet<QString>& words, const QStringList& candidates) {
    return std::ranges::any_of(candidates, [&](const QString& word) { return holdsWord(words, word); });
}

} // namespace

bool isColumnWord(std::string_view cell) {
    constexpr std::size_t longestHeading = 80;
    const QStringList words = cell.size() > longestHeading ? QStringList() : wordsIn(cell);
    return !words.isEmpty() && std::ranges::all_of(words, [](const QString& word) {
        return holdsWord(endWords(), word) || holdsWord(kindWords(), word) || holdsWord(otherWords(), word);
    });
}

bool isAttributeWord(std::string_view cell) {
    static const QSet<QString> words =
        wordSet("weight cost score value capacity rank rating distance hours type label");
    return holdsAny(words, wordsIn(cell));
}

bool isSeriesOfHeadings(std::string_view first, std::string_view second) {
    static const QSet<QString> ordinals = wordSet("first second third st nd rd th");
    const auto stemOf = [](std::string_view heading) {
        QStringList words = wordsIn(heading);
        words.removeIf([](const QString& word) { return word.size() == 1 || ordinals.contains(word); });
        return words;
    };
    const QStringList stem = stemOf(first);
    return first != second && !stem.isEmpty() && stem == stemOf(second);
}

bool nameEndsOfAnEdge(std::string_view first, std::string_view second) {
    QStringList firstWords = wordsIn(first);
    QStringList secondWords = wordsIn(second);
    // What is left of "u" and "v", or of "Player A" and "Player B", is the same.
    const auto isLetter = [](const QString& word) { return word.size() == 1 && word[0].unicode() < 0x80; };
    firstWords.removeIf(isLetter);
    secondWords.removeIf(isLetter);
    return firstWords == secondWords || (holdsAny(endWords(), firstWords) && holdsAny(endWords(), secondWords));
}

} // namespace matchstep
