#pragma once

#include "models/base/bytes.h"
#include "models/base/optional_int.h"
#include "models/base/time.h"
#include <QStringEncoder>
#include <QtEndian>
#include <google/protobuf/io/coded_stream.h>

namespace meshdeck::store {

/// Writes values one after the other: numbers as protobuf's varints, and text and bytes after their size.
class Packer {
public:
    explicit Packer(Bytes& out) : m_out(out) {}

    template <typename... Fields>
    void operator()(const Fields&... fields)
    {
        std::array<std::uint8_t, 10 * sizeof...(Fields)> numbers; // NOLINT(cppcoreguidelines-init-variables)
        std::uint8_t* end = numbers.data();
        ((end = google::protobuf::io::CodedOutputStream::WriteVarint64ToArray(numberOf(fields), end)), ...);
        m_out.insert(m_out.end(), numbers.data(), end);
    }
    void bytes(ByteView value)
    {
        (*this)(value.size());
        append(m_out, value);
    }
    void text(const QString& value)
    {
        m_text.resize(3 * static_cast<std::size_t>(value.size()));
        const char* end = value.isEmpty() ? m_text.data() : m_encoder.appendToBuffer(m_text.data(), value);
        bytes(asBytes({m_text.data(), end}));
    }

private:
    template <typename Number>
    static std::uint64_t numberOf(Number value)
    {
        return static_cast<std::uint64_t>(value);
    }
    template <typename Period>
    static std::uint64_t numberOf(std::chrono::duration<std::int64_t, Period> value)
    {
        return numberOf(value.count());
    }
    static std::uint64_t numberOf(Instant value) { return numberOf(unixMillis(value)); }
    /// 0 for none, then 0, −1, 1, −2 and so on.
    static std::uint64_t numberOf(OptionalInt value)
    {
        return value ? 1 + numberOf(*value < 0 ? -2 * std::int64_t{*value} - 1 : 2 * std::int64_t{*value}) : 0;
    }

    Bytes& m_out;
    std::string m_text;
    QStringEncoder m_encoder{QStringEncoder::Utf8, QStringEncoder::Flag::Stateless};
};

/// Reads what a `Packer` has written. Past the end it gives zeros, and is no longer intact.
class Unpacker {
public:
    explicit Unpacker(ByteView in) : m_rest(in) {}

    template <typename... Fields>
    void operator()(Fields&... fields)
    {
        (assign(fields, number()), ...);
    }
    /// Protobuf's own reader takes a quarter of a restart, since it calls out for all but the smallest numbers.
    std::uint64_t number()
    {
        if (m_rest.empty() || m_rest.front() >= 0x80)
            return longNumber();
        return std::exchange(m_rest, m_rest.subspan(1)).front();
    }
    ByteView bytes()
    {
        const std::uint64_t size = number();
        if (size > m_rest.size()) {
            giveUp();
            return {};
        }
        return std::exchange(m_rest, m_rest.subspan(size)).first(size);
    }
    QString text()
    {
        const std::string_view utf8 = asText(bytes());
        return utf8.empty() ? QString() : QString::fromUtf8(utf8.data(), std::ssize(utf8));
    }
    [[nodiscard]] bool isAtEnd() const { return m_rest.empty(); }
    [[nodiscard]] bool isIntact() const { return m_isIntact; }

private:
    std::uint64_t longNumber()
    {
        std::uint64_t value = 0;
        for (std::size_t at = 0; at < std::min<std::size_t>(m_rest.size(), 10); ++at) {
            value |= std::uint64_t{m_rest[at] & 0x7FU} << (7 * at);
            if (m_rest[at] < 0x80) {
                m_rest = m_rest.subspan(at + 1);
                return value;
            }
        }
        giveUp();
        return 0;
    }

    void giveUp()
    {
        m_rest = {};
        m_isIntact = false;
    }

    template <typename Number>
    static void assign(Number& field, std::uint64_t value)
    {
        field = static_cast<Number>(value);
    }
    static void assign(Instant& field, std::uint64_t value)
    {
        field = fromUnixMillis(static_cast<std::int64_t>(value));
    }
    static void assign(OptionalInt& field, std::uint64_t value)
    {
        const auto half = static_cast<std::int64_t>(value / 2);
        field = value == 0 ? std::nullopt : std::optional(static_cast<std::int32_t>(value % 2 == 0 ? -half : half));
    }

    ByteView m_rest;
    bool m_isIntact = true;
};

} // namespace meshdeck::store
