#include "models/base/compact_text.h"

#include <algorithm>
#include <atomic>
#include <cstring>

namespace meshdeck {

/// The text follows it in the same allocation.
struct CompactText::Block {
    std::atomic<std::uint32_t> owners = 1;
    std::uint32_t size = 0;

    char* text() { return reinterpret_cast<char*>(this + 1); }
};

CompactText::CompactText(std::string_view utf8)
    : m_size(static_cast<std::uint8_t>(std::min<std::size_t>(utf8.size(), UINT8_MAX)))
{
    if (!isLong()) {
        std::ranges::copy(utf8, m_bytes.begin());
        return;
    }
    void* memory = operator new(sizeof(Block) + utf8.size());
    auto* made = new (memory) Block{.size = static_cast<std::uint32_t>(utf8.size())};
    std::ranges::copy(utf8, made->text());
    std::memcpy(m_bytes.data(), static_cast<const void*>(&memory), sizeof memory);
}

CompactText::CompactText(const CompactText& other) : m_bytes(other.m_bytes), m_size(other.m_size)
{
    if (isLong())
        ++block()->owners;
}

CompactText& CompactText::operator=(const CompactText& other)
{
    CompactText copy(other);
    std::swap(m_bytes, copy.m_bytes);
    std::swap(m_size, copy.m_size);
    return *this;
}

CompactText::~CompactText()
{
    if (isLong() && --block()->owners == 0)
        operator delete(block());
}

CompactText::Block* CompactText::block() const
{
    void* memory = nullptr;
    std::memcpy(static_cast<void*>(&memory), m_bytes.data(), sizeof memory);
    return static_cast<Block*>(memory);
}

std::string_view CompactText::longText() const
{
    return {block()->text(), block()->size};
}

} // namespace meshdeck
