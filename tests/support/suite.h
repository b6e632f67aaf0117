#pragma once

#include <QFileInfo>
#include <QObject>
#include <QTest>

#include <functional>
#include <map>
#include <memory>

namespace matchstep::test {

using SuiteFactory = std::function<std::unique_ptr<QObject>()>;

/// The test classes of this program, by the name of their file.
inline std::map<QString, SuiteFactory>& suites() {
    static std::map<QString, SuiteFactory> all;
    return all;
}

template <class Suite>
bool addSuite(const char* file) {
    return suites().emplace(QFileInfo(file).baseName(), [] { return std::make_unique<Suite>(); }).second;
}

} // namespace matchstep::test

/// Ends a *_test.cpp file, before the include of its .moc.
#define MATCHSTEP_SUITE(Suite) static const bool added##Suite = matchstep::test::addSuite<Suite>(__FILE__);
