#pragma once

#include "models/base/result.h"

#include <QTemporaryDir>
#include <QTest>

namespace meshdeck::test {

bool registerTest(const char* file, QObject* (*make)()) noexcept;

template <typename Test>
bool registerTest(const char* file) noexcept
{
    return registerTest(file, []() -> QObject* { return new Test; });
}

/// Points the XDG folders into `home`, so that no test touches the user's own.
void isolate(const QTemporaryDir& home);
/// The first argument is a test file's name without `.cpp`; the rest go to Qt Test. Without arguments, all run.
int runRegistered(QStringList arguments);

template <typename Application>
int runTests(int argc, char** argv)
{
    const QTemporaryDir home;
    isolate(home);
    const Application application(argc, argv);
    return runRegistered(Application::arguments());
}

/// Empty on success, so that a comparison shows the message.
template <typename T>
[[nodiscard]] QString errorOf(const Result<T>& result)
{
    return result ? QString() : result.error().message;
}

/// For helpers, which cannot return from the test function. The test goes on, and counts as failed.
void failTest(const QString& why);

/// A file of the data made by other implementations; empty if that is not there.
[[nodiscard]] QString sharedFile(const QString& name);

[[nodiscard]] QByteArray contentOf(const QString& path);
void writeFile(const QString& path, const QByteArray& content);

} // namespace meshdeck::test

#define MESHDECK_TEST(Class) const bool registered##Class = ::meshdeck::test::registerTest<Class>(__FILE__);

#define VERIFY_OK(result) QCOMPARE(::meshdeck::test::errorOf(result), QString())

#define VERIFY_CONTAINS(text, part)                                                                                    \
    do {                                                                                                               \
        const QString whole(text);                                                                                     \
        QVERIFY2(whole.contains(part), qPrintable('"' + whole + "\" lacks \"" + (part) + '"'));                        \
    } while (false)

#define SKIP_WITHOUT_SHARED_DATA()                                                                                     \
    if (::meshdeck::test::sharedFile("csmp-tlv-fields.tsv").isEmpty())                                                 \
    QSKIP("The data of other implementations is not in ../shared/data.")
