#pragma once

#include <QString>

#include <array>
#include <string_view>

namespace meshdeck {

/// UTF-8 text in 16 bytes, for what each of millions of devices has. Up to 15 bytes need no more memory, and longer
/// text is shared by its copies. A `QString` of ten letters takes 72 bytes.
class CompactText {
public:
    CompactText() = default;
    explicit CompactText(std::string_view utf8);
    explicit CompactText(const QString& text) : CompactText(text.toStdString()) {}
    CompactText(const CompactText& other);
    CompactText& operator=(const CompactText& other);
    ~CompactText();

    [[nodiscard]] std::string_view utf8() const
    {
        return isLong() ? longText() : std::string_view(m_bytes.data(), m_size);
    }
    [[nodiscard]] QString toString() const { return QString::fromUtf8(utf8().data(), std::ssize(utf8())); }
    bool operator==(const CompactText& other) const { return utf8() == other.utf8(); }

private:
    struct Block;

    [[nodiscard]] bool isLong() const { return m_size > m_bytes.size(); }
    [[nodiscard]] Block* block() const;
    [[nodiscard]] std::string_view longText() const;

    std::array<char, 15> m_bytes{}; ///< The text, or the address of its block.
    std::uint8_t m_size = 0;
};

} // namespace meshdeck
