#include "app/service/files/data_directory.h"

#include <QDir>
#include <QStandardPaths>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <sys/un.h>

namespace meshdeck::service {
namespace {

constexpr QLatin1StringView demoMarker("/demo-data");

net::Descriptor openPath(const QString& path, int flags)
{
    return net::Descriptor(::open(QFile::encodeName(path).constData(), flags | O_CLOEXEC, 0600));
}

} // namespace

QString DataDirectory::defaultPath()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/meshdeck";
}

Result<DataDirectory> DataDirectory::open(const QString& path)
{
    DataDirectory directory;
    directory.m_path = QDir(path).absolutePath();
    QDir().mkpath(QFileInfo(directory.m_path).path());
    if (::mkdir(QFile::encodeName(directory.m_path).constData(), 0700) == 0 || errno == EEXIST)
        directory.m_folder = openPath(directory.m_path, O_PATH | O_DIRECTORY);
    if (directory.m_folder && faccessat(directory.m_folder.get(), ".", W_OK, AT_EACCESS) == 0)
        directory.m_lock = openPath(directory.m_path + "/lock", O_RDWR | O_CREAT);
    if (!directory.m_lock)
        return fail(ErrorCode::Unavailable,
                    Text::tr("The data directory %2 cannot be written: %1. Choose another with --data.")
                        .arg(net::systemError(), directory.m_path));
    return directory;
}

bool DataDirectory::tryLock()
{
    return flock(m_lock.get(), LOCK_EX | LOCK_NB) == 0;
}

bool DataDirectory::isDemo() const
{
    return QFile::exists(m_path + demoMarker);
}

Result<> DataDirectory::resetForDemo() const
{
    if (QFile::exists(databaseUrlFile()) || (!isDemo() && (QFile::exists(databaseFile()) || QFile::exists(keyFile()))))
        return fail(ErrorCode::Conflict,
                    Text::tr("%1 holds your own data, which the demo would mix with. Give the demo an empty folder, "
                             "or leave out --data.")
                        .arg(m_path));
    for (const char* suffix : {"-wal", "-shm", ""})
        QFile::remove(databaseFile() + suffix);
    return writeDurably(m_path + demoMarker, "The database in this folder is made anew each time the demo starts.\n");
}

QString DataDirectory::controlSocket() const
{
    // A socket's path is limited to 107 bytes; a longer one is reached through the open folder.
    const QString name = "/control.sock";
    const bool fits = QFile::encodeName(m_path + name).size() < qsizetype{sizeof(sockaddr_un::sun_path)};
    return (fits ? m_path : QString("/proc/self/fd/%1").arg(m_folder.get())) + name;
}

Result<> writeDurably(const QString& path, std::string_view content)
{
    const QString draft = path + ".new";
    QFile::remove(draft);
    const net::Descriptor file = openPath(draft, O_WRONLY | O_CREAT | O_EXCL);
    bool written = static_cast<bool>(file);
    while (written && !content.empty()) {
        const ssize_t count = ::write(file.get(), content.data(), content.size());
        written = count > 0;
        content.remove_prefix(written ? static_cast<std::size_t>(count) : 0);
    }
    if (written && fsync(file.get()) == 0 &&
        ::rename(QFile::encodeName(draft).constData(), QFile::encodeName(path).constData()) == 0) {
        fsync(openPath(QFileInfo(path).path(), O_RDONLY).get());
        return {};
    }
    const QString cause = net::systemError();
    QFile::remove(draft);
    return fail(ErrorCode::Unavailable, Text::tr("%1 cannot be written: %2.").arg(path, cause));
}

} // namespace meshdeck::service
