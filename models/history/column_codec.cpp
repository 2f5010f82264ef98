#include "models/history/column_codec.h"

#include <algorithm>

namespace meshdeck::history {
namespace {

/// The numbers are stored.
enum Transform : std::uint8_t { Differences = 1, LessGaps = 2, TransformCount = 4 };

constexpr int widthOrder = 2;

/// 0, −1, 1, −2 and so on become 0, 1, 2, 3.
std::uint64_t zigzag(std::uint64_t number)
{
    return (number << 1) ^ (0 - (number >> 63));
}

std::uint64_t unzigzag(std::uint64_t code)
{
    return (code >> 1) ^ (0 - (code & 1));
}

int widthOf(std::uint64_t number)
{
    return static_cast<int>(std::bit_width(zigzag(number)));
}

/// One way to write a column.
struct Coding {
    unsigned transform = 0;
    std::uint64_t centre = 0;
    std::optional<int> order; ///< Empty if all numbers are the centre.
    std::size_t bits = 0;

    /// The first number has no difference, and is written on its own.
    [[nodiscard]] std::size_t first() const { return (transform & Differences) != 0 ? 1 : 0; }

    /// What is taken off the number at this position.
    [[nodiscard]] std::uint64_t predicted(const Column& column, const Column& gaps, std::size_t at) const
    {
        return ((transform & Differences) != 0 ? column[at - 1] : 0) + ((transform & LessGaps) != 0 ? gaps[at] : 0);
    }
};

/// The median of a few, which an outlier does not move.
std::uint64_t centreOf(const Coding& coding, const Column& column, const Column& gaps)
{
    std::array<std::int64_t, 7> few{};
    const std::size_t count = column.size() - coding.first();
    const std::size_t taken = std::min(count, few.size());
    for (std::size_t index = 0; index < taken; ++index) {
        const std::size_t at = column.size() - 1 - index * (count / taken);
        few[index] = static_cast<std::int64_t>(column[at] - coding.predicted(column, gaps, at));
    }
    std::nth_element(few.begin(), few.begin() + taken / 2, few.begin() + taken);
    return static_cast<std::uint64_t>(few[taken / 2]);
}

Coding bestCodingWith(unsigned transform, const Column& column, const Column& gaps)
{
    Coding coding{transform};
    coding.centre = centreOf(coding, column, gaps);
    std::array<std::uint32_t, 65> countByWidth{};
    std::size_t widest = 0;
    for (std::size_t at = coding.first(); at < column.size(); ++at) {
        const auto width =
            static_cast<std::size_t>(widthOf(column[at] - coding.predicted(column, gaps, at) - coding.centre));
        ++countByWidth[width];
        widest = std::max(widest, width);
    }
    // From one order to the next, each number that fits takes a bit more, and each that is two bits wider one less.
    std::size_t bits = 0;
    for (std::size_t width = 0; widest > 0 && width <= widest; ++width)
        bits += countByWidth[width] * std::max<std::size_t>(2 * width, 1);
    std::size_t fitting = 0;
    for (std::size_t order = 0; widest > 0 && order <= std::min<std::size_t>(widest, 63); ++order) {
        if (!coding.order || bits < coding.bits) {
            coding.order = static_cast<int>(order);
            coding.bits = bits;
        }
        fitting += countByWidth[order];
        bits = bits + fitting - (column.size() - coding.first() - fitting - countByWidth[order + 1]);
    }
    coding.bits += static_cast<std::size_t>(widthOf(coding.centre) + (coding.first() > 0 ? 4 + widthOf(column[0]) : 0));
    return coding;
}

Coding bestCoding(const Column& column, const Column& gaps)
{
    Coding best = bestCodingWith(0, column, gaps);
    for (unsigned transform = 1; best.order && transform < (gaps.empty() ? LessGaps : TransformCount); ++transform) {
        if (const Coding other = bestCodingWith(transform, column, gaps); other.bits < best.bits)
            best = other;
    }
    return best;
}

} // namespace

void writeNumber(GolombWriter& out, std::uint64_t number)
{
    out.golomb(static_cast<std::uint64_t>(widthOf(number)), widthOrder);
    out.bits(zigzag(number), widthOf(number) - 1);
}

std::uint64_t readNumber(GolombReader& in)
{
    const std::uint64_t width = in.golomb(widthOrder);
    if (width > 64)
        in.markDamaged();
    if (width == 0 || width > 64)
        return 0;
    return unzigzag(in.bits(static_cast<int>(width) - 1) | std::uint64_t{1} << (width - 1));
}

void writeColumn(GolombWriter& out, const Column& column, const Column& gaps)
{
    const bool hasAny = std::ranges::any_of(column, [](std::uint64_t number) { return number != 0; });
    out.bits(hasAny ? 1 : 0, 1);
    if (!hasAny)
        return;
    if (column.size() == 1) {
        writeNumber(out, column[0]);
        return;
    }
    const Coding coding = bestCoding(column, gaps);
    out.bits(coding.transform, 2);
    out.golomb(coding.order ? static_cast<std::uint64_t>(*coding.order) + 1 : 0, widthOrder);
    writeNumber(out, coding.centre);
    if (coding.first() > 0)
        writeNumber(out, column[0]);
    if (!coding.order)
        return;
    const int order = *coding.order;
    for (std::size_t at = coding.first(); at < column.size(); ++at)
        out.golomb(zigzag(column[at] - coding.predicted(column, gaps, at) - coding.centre), order);
}

void readColumn(GolombReader& in, Column& column, const Column& gaps)
{
    if (in.bits(1) == 0) {
        std::ranges::fill(column, 0);
        return;
    }
    if (column.size() == 1) {
        column[0] = readNumber(in);
        return;
    }
    const Coding coding{static_cast<unsigned>(in.bits(2))};
    const std::uint64_t orderAndOne = in.golomb(widthOrder);
    const std::uint64_t centre = readNumber(in);
    if (column.empty() || orderAndOne > 64 || ((coding.transform & LessGaps) != 0 && gaps.empty())) {
        in.markDamaged();
        return;
    }
    if (coding.first() > 0)
        column[0] = readNumber(in);
    for (std::size_t at = coding.first(); at < column.size(); ++at) {
        const std::uint64_t distance = orderAndOne == 0 ? 0 : unzigzag(in.golomb(static_cast<int>(orderAndOne) - 1));
        column[at] = coding.predicted(column, gaps, at) + centre + distance;
    }
}

} // namespace meshdeck::history
