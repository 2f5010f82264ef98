#include "models/store/database.h"

#include "models/store/driver.h"

namespace meshdeck::store {

std::optional<std::int32_t> Row::optionalNumber()
{
    const bool isNull = nextType() == Type::Null;
    const auto value = number<std::int32_t>();
    return isNull ? std::nullopt : std::optional(value);
}

QString Row::text()
{
    const std::string_view utf8 = asText(bytes());
    return QString::fromUtf8(utf8.data(), std::ssize(utf8));
}

Database::Database(std::unique_ptr<Driver> driver) : m_driver(std::move(driver)) {}
Database::Database(Database&&) noexcept = default;
Database& Database::operator=(Database&&) noexcept = default;
Database::~Database() = default;

bool Database::isUrl(const QString& place)
{
    return place.startsWith("postgresql://") || place.startsWith("postgres://");
}

Result<Database> Database::open(const QString& place, Access access, const QString& name)
{
    return (isUrl(place) ? openPostgres(place, name, true) : openSqlite(place, access))
        .map([](std::unique_ptr<Driver> driver) { return Database(std::move(driver)); });
}

Database Database::openLater(const QString& url)
{
    return Database(std::move(openPostgres(url, "meshdeck", false).value()));
}

Result<> Database::run(std::string_view sql, Values values)
{
    return m_driver->execute(sql, values, nullptr);
}

Result<> Database::each(std::string_view sql, Values values, const Take& take)
{
    return m_driver->execute(sql, values, take);
}

Result<std::int64_t> Database::number(std::string_view sql, Values values)
{
    std::int64_t value = 0;
    return each(sql, values, [&](Row& row) { value = row.number(); }).map([&] { return value; });
}

Result<> Database::append(const std::string& table, std::size_t width, std::span<const Value> values)
{
    return values.empty() ? Result<>() : m_driver->append(table, width, values);
}

Result<> Database::script(const std::string& sql)
{
    return m_driver->script(sql);
}

Result<> Database::transaction(const std::function<Result<>()>& work)
{
    return m_driver->transaction(work);
}

void Database::limitSilence(Duration longest)
{
    m_driver->limitSilence(longest);
}

const QString& Database::path() const
{
    return m_driver->label;
}

bool Database::isShared() const
{
    return m_driver->isShared;
}

int Database::descriptor() const
{
    return m_driver->descriptor();
}

bool Database::takeNotifications()
{
    return m_driver->takeNotifications();
}

} // namespace meshdeck::store
