#pragma once

#include <QCoreApplication>
#include <QString>
#include <tl/expected.hpp>

namespace meshdeck {

/// The kind of a failure, for programs. The numbers are those of `api::Frame::ErrorCode`.
enum class ErrorCode {
    Invalid = 1,     ///< The input is wrong, whatever the service's state.
    NotFound = 2,    ///< What it names does not exist.
    Denied = 3,      ///< The caller may not do it.
    Conflict = 4,    ///< It does not fit the present state, such as a name that is taken.
    Limit = 5,       ///< It would pass a stated limit.
    Unavailable = 6, ///< The service, its database, a file, the network or a device has failed. It may work later.
};

/// Why something failed.
struct Error {
    QString message; ///< In words for the operator.
    ErrorCode code = ErrorCode::Invalid;

    bool operator==(const Error&) const = default;
};

template <typename T = void>
using Result = tl::expected<T, Error>;

[[nodiscard]] inline tl::unexpected<Error> fail(Error error)
{
    return tl::unexpected<Error>(std::move(error));
}

[[nodiscard]] inline tl::unexpected<Error> fail(ErrorCode code, QString message)
{
    return fail(Error{std::move(message), code});
}

/// For input that is invalid.
[[nodiscard]] inline tl::unexpected<Error> fail(QString message)
{
    return fail(ErrorCode::Invalid, std::move(message));
}

/// Passes another result's error on.
template <typename T>
[[nodiscard]] tl::unexpected<Error> fail(const Result<T>& failed)
{
    return tl::unexpected<Error>(failed.error());
}

/// Passes it on with the name of what it is about in front, as in "listen: The address is in use."
template <typename T>
[[nodiscard]] tl::unexpected<Error> failIn(const QString& name, const Result<T>& failed)
{
    return fail(failed.error().code, name + ": " + failed.error().message);
}

struct Phrase;

/// The translation context of code that is not a QObject.
class Text {
    Q_DECLARE_TR_FUNCTIONS(Text) // Without its namespace, as lupdate calls it wherever it loses track of that.

public:
    /// As `tr`, for words that are translated later. See `Phrase`.
    [[nodiscard]] static Phrase phrase(const char* pattern, const char* comment = nullptr, int plural = -1);
};

} // namespace meshdeck
