#include "formats/assembly/natural_order.h"
#include "support/suite.h"

#include <random>
#include <set>

using namespace matchstep;

class NaturalOrderTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void agreesWithNaturalLess() {
        const std::vector<std::string> pieces{"0",
                                              "1",
                                              "9",
                                              "00",
                                              "12345678",
                                              "a",
                                              "A",
                                              "b",
                                              "/",
                                              ":",
                                              "_",
                                              "é",
                                              "worker number ",
                                              std::string(130, '7')};
        std::mt19937 random(1);
        std::set<std::string> distinct;
        while (distinct.size() < 30'000) {
            std::string name;
            for (auto count = 1 + random() % 7; count > 0; --count) {
                name += pieces[random() % pieces.size()];
            }
            distinct.insert(name);
        }
        Names names;
        for (const std::string& name : distinct) {
            names.add(name);
        }
        std::vector<Vertex> expected(names.size());
        std::iota(expected.begin(), expected.end(), 0);
        std::ranges::sort(expected, naturalLess, [&](Vertex vertex) { return names[vertex]; });
        QVERIFY(naturalOrder(names) == expected);
    }
};

MATCHSTEP_SUITE(NaturalOrderTest)
#include "natural_order_test.moc"
