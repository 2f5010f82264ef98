#include "models/store/profile_tables.h"

#include "models/firmware/profile_messages.h"
#include "models/store/records.h"

namespace meshdeck::store {

Result<fleet::ProfileTable> loadProfiles(Database& database)
{
    std::vector<api::DeviceProfile> records;
    if (const auto read = database.each("SELECT record FROM device_profiles", {}, appendRecordTo(records)); !read)
        return fail(read);
    fleet::ProfileTable profiles;
    for (const api::DeviceProfile& record : records) {
        if (const auto added = profiles.put(firmware::fromMessage(record)); !added)
            return fail(
                ErrorCode::Unavailable,
                Text::tr("The database %1 holds a damaged profile. %2").arg(database.path(), added.error().message));
    }
    return profiles;
}

Result<> saveProfiles(Database& database, const fleet::ProfileTable& profiles)
{
    Writes run(database);
    run("DELETE FROM device_profiles", {});
    for (const fleet::DeviceProfile& profile : profiles.own())
        run("INSERT INTO device_profiles VALUES (?, ?)",
            {profile.name, asBytes(firmware::toMessage(profile, profiles).SerializeAsString())});
    return run.result();
}

} // namespace meshdeck::store
