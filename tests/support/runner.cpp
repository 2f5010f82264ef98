#include "tests/support/runner.h"

#include "translations/translations.h"

namespace meshdeck::test {
namespace {

std::map<QString, QObject* (*)()>& registry()
{
    static std::map<QString, QObject* (*)()> tests;
    return tests;
}

} // namespace

bool registerTest(const char* file, QObject* (*make)()) noexcept
{
    return registry().emplace(QString(file).section('/', -1).section('.', 0, 0), make).second;
}

void isolate(const QTemporaryDir& home)
{
    for (const char* name : {"XDG_DATA_HOME", "XDG_CONFIG_HOME", "XDG_RUNTIME_DIR"})
        qputenv(name, home.path().toUtf8());
    qputenv("LC_ALL", "C.UTF-8");
    qunsetenv("LANGUAGE");
    qputenv("no_proxy", "127.0.0.1,localhost");
    qputenv("DBUS_SESSION_BUS_ADDRESS", "unix:path=" + home.filePath("no-bus").toUtf8());
    QCoreApplication::setOrganizationName("meshdeck");
}

int runRegistered(QStringList arguments)
{
    installTranslations();
    const QString wanted = arguments.size() > 1 ? arguments.takeAt(1) : QString();
    int ran = 0;
    int failed = 0;
    for (const auto& [name, make] : registry()) {
        if (wanted.isEmpty() || name == wanted) {
            failed += QTest::qExec(std::unique_ptr<QObject>(make()).get(), arguments);
            ++ran;
        }
    }
    if (ran == 0)
        qWarning("There is no test named %s.", qPrintable(wanted));
    return ran > 0 && failed == 0 ? 0 : 1;
}

void failTest(const QString& why)
{
    if (!QTest::currentTestFunction()) // A benchmark.
        qFatal("%s", qPrintable(why));
    QTest::qFail(qPrintable(why), __FILE__, __LINE__);
}

QString sharedFile(const QString& name)
{
    const QString path = SHARED_DATA "/" + name;
    return QFile::exists(path) ? path : QString();
}

QByteArray contentOf(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

void writeFile(const QString& path, const QByteArray& content)
{
    QFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size())
        qFatal("Cannot write %s", qPrintable(path));
}

} // namespace meshdeck::test
