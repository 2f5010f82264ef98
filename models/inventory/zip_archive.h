#pragma once

#include "models/base/result.h"

#include <QIODevice>

#include <memory>

struct zip;

namespace meshdeck::inventory {

/// Reads the members of a ZIP file in memory.
class ZipArchive {
public:
    /// Of all that is read from it.
    static constexpr qint64 maxUnpackedSize = qint64{1} << 30;

    /// The content must outlive it.
    explicit ZipArchive(const QByteArray& content);
    ~ZipArchive();
    Q_DISABLE_COPY_MOVE(ZipArchive)

    /// It unpacks as it is read, and must not outlive the archive. Null if there is no such member.
    [[nodiscard]] std::unique_ptr<QIODevice> open(const QString& name);
    /// Why the archive or a member could not be read.
    [[nodiscard]] const std::optional<Error>& problem() const { return m_problem; }

private:
    class Member;

    zip* m_zip = nullptr;
    qint64 m_unpacked = 0;
    std::optional<Error> m_problem;
};

} // namespace meshdeck::inventory
