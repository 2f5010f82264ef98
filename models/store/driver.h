#pragma once

#include "models/store/database.h"

namespace meshdeck::store {

/// What `Database` needs of one kind of database.
class Driver {
public:
    using Values = std::span<const Value>;

    Driver(QString shownAs, bool shared) : label(std::move(shownAs)), isShared(shared) {}
    virtual ~Driver() = default;
    Q_DISABLE_COPY_MOVE(Driver)

    /// `take` is null if the rows are of no interest.
    virtual Result<> execute(std::string_view sql, Values values, const Database::Take& take) = 0;
    virtual Result<> append(const std::string& table, std::size_t width, Values values) = 0;
    virtual Result<> script(const std::string& sql) = 0;
    virtual Result<> transaction(const std::function<Result<>()>& work) = 0;
    [[nodiscard]] virtual int descriptor() const { return -1; }
    virtual void limitSilence(Duration /*longest*/) {}
    virtual bool takeNotifications() { return false; }

    [[nodiscard]] tl::unexpected<Error> failure(const QString& cause) const
    {
        return fail(ErrorCode::Unavailable, Text::tr("The database %1 cannot be used: %2.").arg(label, cause));
    }

    /// For a statement that fails because of its data, and so would fail again.
    [[nodiscard]] tl::unexpected<Error> refusal(const QString& cause) const
    {
        return fail(ErrorCode::Conflict, Text::tr("The database %1 has refused a change: %2.").arg(label, cause));
    }

    const QString label;
    const bool isShared;
};

Result<std::unique_ptr<Driver>> openSqlite(const QString& path, Database::Access access);
Result<std::unique_ptr<Driver>> openPostgres(const QString& url, const QString& name, bool connectsNow);

} // namespace meshdeck::store
