#pragma once

#include <QCoreApplication>
#include <QString>
#include <tl/expected.hpp>

namespace meshdeck {

/// Why something failed, in words for the operator.
struct Error {
    QString message;
    bool operator==(const Error&) const = default;
};

template <typename T = void>
using Result = tl::expected<T, Error>;

[[nodiscard]] inline tl::unexpected<Error> fail(QString message)
{
    return tl::unexpected<Error>(Error{std::move(message)});
}

/// Passes another result's error on.
template <typename T>
[[nodiscard]] tl::unexpected<Error> fail(const Result<T>& failed)
{
    return tl::unexpected<Error>(failed.error());
}

/// The translation context of code that is not a QObject.
class Text {
    Q_DECLARE_TR_FUNCTIONS(Text) // Without its namespace, as lupdate calls it wherever it loses track of that.
};

} // namespace meshdeck
