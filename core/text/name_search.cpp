#include "text/name_search.h"

#include "text/translate.h"

#include <array>

namespace matchstep {

std::vector<Vertex> findByName(const Names& names, const QString& text, std::size_t most) {
    const QString wanted = text.trimmed().normalized(QString::NormalizationForm_C);
    std::array<std::vector<Vertex>, 3> byRank;
    for (Vertex vertex = 0; vertex < names.size(); ++vertex) {
        const QString name = toQString(names[vertex]);
        const qsizetype place = name.indexOf(wanted, 0, Qt::CaseInsensitive);
        const int rank = place > 0 ? 2 : name.size() > wanted.size() ? 1 : 0;
        if (place >= 0 && byRank.at(rank).size() < most) {
            byRank.at(rank).push_back(vertex);
        }
    }
    std::vector<Vertex> found;
    for (const std::vector<Vertex>& vertices : byRank) {
        found.insert(found.end(), vertices.begin(), vertices.end());
    }
    found.resize(std::min(found.size(), most));
    return found;
}

} // namespace matchstep
