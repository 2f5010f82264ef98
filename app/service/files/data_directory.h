#pragma once

#include "app/net/descriptor.h"
#include "models/base/result.h"

namespace meshdeck::service {

/// The folder that holds a service's database, key and control socket.
class DataDirectory {
public:
    /// In the XDG data location.
    [[nodiscard]] static QString defaultPath();
    [[nodiscard]] static QString keyFileIn(const QString& path) { return path + "/signing-key.pem"; }

    /// Makes the folder, for this user alone, if it is missing.
    [[nodiscard]] static Result<DataDirectory> open(const QString& path);

    /// Becomes its one owner, until this object or the process ends. False if another process is.
    [[nodiscard]] bool tryLock();

    /// Empties the folder for the demo. Refuses one that holds anything but an earlier demo.
    [[nodiscard]] Result<> resetForDemo() const;
    [[nodiscard]] bool isDemo() const;

    [[nodiscard]] const QString& path() const { return m_path; }
    [[nodiscard]] QString databaseFile() const { return m_path + "/meshdeck.db"; }
    [[nodiscard]] QString databaseUrlFile() const { return m_path + "/database-url"; }
    [[nodiscard]] QString positionFile() const { return m_path + "/database-position"; }
    /// Exists once a service has run here.
    [[nodiscard]] QString startedFile() const { return m_path + "/has-database"; }
    [[nodiscard]] QString remoteCertificateFile() const { return m_path + "/remote-certificate.pem"; }
    [[nodiscard]] QString remoteKeyFile() const { return m_path + "/remote-key.pem"; }
    [[nodiscard]] QString keyFile() const { return keyFileIn(m_path); }
    [[nodiscard]] QString nextKeyFile() const { return m_path + "/next-signing-key.pem"; }
    /// Valid while this object exists.
    [[nodiscard]] QString controlSocket() const;

private:
    QString m_path;
    net::Descriptor m_folder;
    net::Descriptor m_lock;
};

/// Replaces a file, readable by its owner alone, so that a crash leaves either the old content or the new.
[[nodiscard]] Result<> writeDurably(const QString& path, std::string_view content);

} // namespace meshdeck::service
