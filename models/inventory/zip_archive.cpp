#include "models/inventory/zip_archive.h"

#include "models/base/handle.h"

#include <zip.h>

namespace meshdeck::inventory {
namespace {

Error damageOf(zip_error_t* error)
{
    return {Text::tr("The file is damaged or cut short: %1.").arg(zip_error_strerror(error))};
}

Error tooLargeUnpacked()
{
    return {Text::tr("The file unpacks to more than %1 MiB.").arg(ZipArchive::maxUnpackedSize >> 20), ErrorCode::Limit};
}

} // namespace

class ZipArchive::Member final : public QIODevice {
public:
    Member(ZipArchive& archive, zip_file_t* file) : m_archive(archive), m_file(file) { QIODevice::open(ReadOnly); }

    [[nodiscard]] bool isSequential() const override { return true; }

protected:
    qint64 readData(char* data, qint64 most) override
    {
        const zip_int64_t read =
            m_archive.m_problem ? 0 : zip_fread(m_file.get(), data, static_cast<zip_uint64_t>(most));
        m_archive.m_unpacked += std::max<qint64>(read, 0);
        if (read < 0)
            m_archive.m_problem = damageOf(zip_file_get_error(m_file.get()));
        else if (m_archive.m_unpacked > maxUnpackedSize) // A member's stated size can lie.
            m_archive.m_problem = tooLargeUnpacked();
        return read > 0 ? read : -1;
    }
    qint64 writeData(const char* /*data*/, qint64 /*size*/) override { return -1; }

private:
    ZipArchive& m_archive;
    Handle<zip_file_t, zip_fclose> m_file;
};

ZipArchive::ZipArchive(const QByteArray& content)
{
    zip_error_t error;
    zip_error_init(&error);
    zip_source_t* source =
        zip_source_buffer_create(content.constData(), static_cast<zip_uint64_t>(content.size()), 0, &error);
    m_zip = source ? zip_open_from_source(source, ZIP_RDONLY, &error) : nullptr;
    if (!m_zip) {
        m_problem = damageOf(&error);
        zip_source_free(source);
    }
    zip_error_fini(&error);
}

ZipArchive::~ZipArchive()
{
    if (m_zip)
        zip_discard(m_zip);
}

std::unique_ptr<QIODevice> ZipArchive::open(const QString& name)
{
    zip_stat_t stated;
    if (m_problem || zip_stat(m_zip, qUtf8Printable(name), ZIP_FL_NOCASE, &stated) != 0)
        return nullptr;
    if (std::cmp_greater(stated.size, maxUnpackedSize - m_unpacked)) {
        m_problem = tooLargeUnpacked();
        return nullptr;
    }
    zip_file_t* file = zip_fopen_index(m_zip, stated.index, 0);
    if (!file) {
        m_problem = damageOf(zip_get_error(m_zip));
        return nullptr;
    }
    return std::make_unique<Member>(*this, file);
}

} // namespace meshdeck::inventory
