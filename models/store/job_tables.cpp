#include "models/store/job_tables.h"

#include "models/store/records.h"

#include <QtEndian>

namespace meshdeck::store {
namespace {

constexpr std::size_t eidSize = sizeof(std::uint64_t);

Bytes packEids(const std::vector<Eui64>& eids)
{
    Bytes packed(eids.size() * eidSize);
    for (std::size_t position = 0; position < eids.size(); ++position)
        qToBigEndian<quint64>(eids[position].value, &packed[position * eidSize]);
    return packed;
}

Result<> loadDevicesAndResults(Database& database, jobs::StoredJob& job)
{
    const auto takeEids = [&](Row& row) {
        for (ByteView packed = row.bytes(); packed.size() >= eidSize; packed = packed.subspan(eidSize))
            job.eids.push_back({qFromBigEndian<quint64>(packed.data())});
    };
    const auto takeResult = [&](Row& row) {
        api::JobResult& result = job.results[row.number<std::uint32_t>()];
        const ByteView bytes = row.bytes();
        result.ParseFromArray(bytes.data(), static_cast<int>(bytes.size()));
    };
    return database.each("SELECT eids FROM job_devices WHERE job = ?", {job.record.id()}, takeEids).and_then([&] {
        return database.each("SELECT position, record FROM job_results WHERE job = ?", {job.record.id()}, takeResult);
    });
}

} // namespace

Result<std::vector<jobs::StoredJob>> loadJobs(Database& database)
{
    std::vector<api::Job> records;
    if (const Result<> read = database.each("SELECT record FROM jobs ORDER BY id", {}, appendRecordTo(records)); !read)
        return fail(read);
    std::vector<jobs::StoredJob> stored;
    for (const api::Job& record : records) {
        if (const Result<> read = loadDevicesAndResults(database, stored.emplace_back(record)); !read)
            return fail(read);
    }
    return stored;
}

Result<> saveJobs(Database& database, const jobs::JobChanges& changes)
{
    Writes write(database);
    for (const jobs::StoredJob& job : changes.changed) {
        const std::uint32_t id = job.record.id();
        write("REPLACE INTO jobs VALUES (?, ?)", {id, asBytes(job.record.SerializeAsString())});
        if (!job.eids.empty())
            write("REPLACE INTO job_devices VALUES (?, ?)", {id, packEids(job.eids)});
        for (const auto& [position, result] : job.results)
            write("REPLACE INTO job_results VALUES (?, ?, ?)", {id, position, asBytes(result.SerializeAsString())});
    }
    for (const std::uint32_t id : changes.forgotten) {
        write("DELETE FROM job_results WHERE job = ?", {id});
        write("DELETE FROM job_devices WHERE job = ?", {id});
        write("DELETE FROM jobs WHERE id = ?", {id});
    }
    return write.result();
}

Result<> stopJobs(Database& database)
{
    std::vector<api::Job> records;
    if (Result<> read = database.each("SELECT record FROM jobs", {}, appendRecordTo(records)); !read)
        return read;
    jobs::JobChanges changes;
    for (api::Job& record : records) {
        record.set_stopped(true);
        if (!record.done())
            changes.changed.push_back({record});
    }
    return saveJobs(database, changes);
}

} // namespace meshdeck::store
