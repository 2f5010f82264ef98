#pragma once

#include <QString>

#include <unistd.h>

#include <cerrno>
#include <utility>

namespace meshdeck::net {

/// Owns a file descriptor.
class Descriptor {
public:
    explicit Descriptor(int number = -1) : m_number(number) {}
    Descriptor(Descriptor&& other) noexcept : m_number(std::exchange(other.m_number, -1)) {}
    Descriptor& operator=(Descriptor&& other) noexcept
    {
        std::swap(m_number, other.m_number);
        return *this;
    }
    ~Descriptor()
    {
        if (m_number >= 0)
            ::close(m_number);
    }

    [[nodiscard]] int get() const { return m_number; }
    explicit operator bool() const { return m_number >= 0; }

private:
    int m_number;
};

/// `errno` in words.
[[nodiscard]] inline QString systemError()
{
    return qt_error_string(errno);
}

} // namespace meshdeck::net
