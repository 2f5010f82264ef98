#include "app/service/files/key_file.h"

#include "app/service/files/data_directory.h"

#include <QDateTime>
#include <QFile>

namespace meshdeck::service {
namespace {

QString asideOf(const QString& path)
{
    return path + ".replaced-" + QDateTime::currentDateTimeUtc().toString("yyyyMMdd-HHmmss.zzz");
}

} // namespace

Result<csmp::PrivateKey> loadKey(const QString& path)
{
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly))
        return fail(ErrorCode::Unavailable,
                    Text::tr("The signing key %1 cannot be read: %2.").arg(path, file.errorString()));
    return csmp::PrivateKey::fromPem(file.read(64 << 10).toStdString()).map_error([&](const Error& error) {
        return Error{Text::tr("The signing key %1 cannot be used. %2").arg(path, error.message), error.code};
    });
}

Result<csmp::PrivateKey> loadOrMakeKey(const QString& path, bool devicesRelyOnIt)
{
    if (QFile::exists(path))
        return loadKey(path);
    if (devicesRelyOnIt)
        return fail(ErrorCode::Unavailable,
                    Text::tr("The signing key %1 is missing, and the devices in this data directory rely on it. Put "
                             "it back, or put another P-256 private key there.")
                        .arg(path));
    csmp::PrivateKey key = csmp::PrivateKey::generate();
    return writeDurably(path, key.pem()).map([&] { return std::move(key); });
}

Result<> replaceKey(const QString& path, const csmp::PrivateKey& key)
{
    const auto old = loadKey(path);
    if (old && old->publicKey().point() != key.publicKey().point()) {
        if (auto kept = writeDurably(asideOf(path), old->pem()); !kept)
            return kept;
    }
    return writeDurably(path, key.pem());
}

Result<> setKeyAside(const QString& path)
{
    if (QFile file(path); !file.rename(asideOf(path)))
        return fail(ErrorCode::Unavailable, Text::tr("%1 cannot be written: %2.").arg(path, file.errorString()));
    return {};
}

} // namespace meshdeck::service
