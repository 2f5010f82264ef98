#include "app/simulator/demo_town.h"

#include "models/geo/sphere.h"

#include <QPointF>

#include <QRectF>
#include <cmath>
#include <numbers>
#include <span>

namespace meshdeck::simulator {
namespace {

/// The town is planned on a grid whose unit is a block, with the middle at 0, and is then bent.
constexpr int halfWidth = 9;
constexpr int halfHeight = 6;
constexpr double blockMetres = 88;

geo::Position bent(QPointF planned)
{
    const double east = planned.x() + 0.5 * std::sin(planned.y() / 2.6 + 0.6) + 0.16 * planned.y();
    const double north = planned.y() + 0.55 * std::sin(planned.x() / 3.1 - 0.4) - 0.07 * planned.x();
    return {0.02 + 0.9 * north * blockMetres / geo::metresInDegree, 0.03 + east * blockMetres / geo::metresInDegree};
}

geo::Path bentLine(const QList<QPointF>& corners)
{
    constexpr int pieces = 4;
    geo::Path path;
    for (qsizetype corner = 0; corner + 1 < corners.size(); ++corner) {
        for (int piece = 0; piece < pieces; ++piece)
            path.push_back(bent(corners[corner] + (corners[corner + 1] - corners[corner]) * piece / pieces));
    }
    path.push_back(bent(corners.back()));
    return path;
}

geo::Feature groundOf(const QString& name, const QString& colour, const QList<QPointF>& corners)
{
    return {{{"name", name}, {"fill", colour}}, {}, {}, {{bentLine(corners)}}};
}

bool isInTown(QPointF planned)
{
    const double angle = std::atan2(planned.y(), planned.x());
    return std::hypot(planned.x() / halfWidth, planned.y() / halfHeight) < 1.06 + 0.07 * std::sin(5 * angle);
}

const std::array<QRectF, 3> parks{QRectF(-6, 1, 2, 2), QRectF(3, 2, 2, 1), QRectF(1, -5, 1, 2)};
constexpr int riverRow = -2; ///< It fills the blocks north of this street.

bool isInRiver(QPointF planned)
{
    return planned.y() > riverRow && planned.y() < riverRow + 1;
}

bool isInPark(QPointF planned)
{
    return std::ranges::any_of(
        parks, [&](const QRectF& park) { return park.adjusted(0.05, 0.05, -0.05, -0.05).contains(planned); });
}

/// It runs from `start` in steps of one block.
void addStreet(Town& town, const QString& name, QPointF start, QPointF step, int blocks)
{
    constexpr std::array lotsAt{0.2, 0.4, 0.6, 0.8};
    const QPointF aside = QPointF(step.y(), step.x()) * 0.12;
    geo::Feature street{{{"name", name}}, {}, {}, {}};
    QList<QPointF> run;
    int number = 0;
    for (int block = 0; block <= blocks; ++block) {
        const QPointF from = start + step * block;
        const QPointF middle = from + step / 2;
        const bool isBridge = qRound(from.x()) % 4 == 0;
        const bool isBuilt = block < blocks && isInTown(from) && isInTown(from + step) && !isInPark(middle) &&
                             (!isInRiver(middle) || isBridge);
        run << from;
        if (!isBuilt || run.size() > 3) { // In pieces, each of which shows the name.
            if (run.size() > 1)
                street.lines.push_back(bentLine(run));
            run = isBuilt ? QList{from} : QList<QPointF>();
        }
        if (!isBuilt)
            continue;
        for (const double along : lotsAt) {
            for (const QPointF lot : {from + step * along + aside, from + step * along - aside}) {
                ++number;
                if (!isInRiver(lot) && !isInPark(lot))
                    town.lots.push_back({bent(lot), QString("%1 %2").arg(number).arg(name)});
            }
        }
    }
    town.features.push_back(street);
}

Town generateTown()
{
    static const std::array<const char*, 2 * halfHeight + 1> streets{
        "Dyke Road",   "Saltern Way",   "Ferry Road",   "Tanners Row", "South Quay",  "North Quay",  "Market Street",
        "High Street", "Chapel Street", "Station Road", "Orchard Way", "Beacon Road", "Upland Drive"};
    static const std::array<const char*, 2 * halfWidth + 1> lanes{
        "Alder", "Ash",   "Beech", "Birch", "Cedar", "Cherry", "Elm",   "Fir",    "Hazel", "Mill",
        "Holly", "Larch", "Lime",  "Maple", "Oak",   "Pine",   "Rowan", "Willow", "Yew"};
    Town town;
    QList<QPointF> banks;
    for (int x = -4 * halfWidth; x <= 4 * halfWidth; ++x) {
        banks.append({static_cast<double>(x), riverRow + 0.2 + 0.05 * std::sin(1.3 * x)});
        banks.prepend({static_cast<double>(x), riverRow + 0.8 + 0.05 * std::sin(0.9 * x)});
    }
    town.features.push_back(groundOf({}, "#3D8FE0", banks));
    for (const QRectF& park : parks) {
        const QRectF lawn = park.adjusted(0.1, 0.1, -0.1, -0.1);
        town.features.push_back(groundOf(
            {}, "#58A65C", {lawn.topLeft(), lawn.topRight(), lawn.bottomRight(), lawn.bottomLeft(), lawn.topLeft()}));
    }
    for (int y = -halfHeight; const char* name : streets)
        addStreet(town, name, QPointF(-halfWidth, y++), {1, 0}, 2 * halfWidth);
    for (int x = -halfWidth; const char* name : lanes)
        addStreet(town, name + QString(" Lane"), QPointF(x++, -halfHeight), {0, 1}, 2 * halfHeight);
    return town;
}

/// Shares the lots out among the nodes of a mesh.
class Settlement {
public:
    using Lots = std::span<const Town::Lot*>;

    explicit Settlement(const std::vector<simulation::Node>& mesh)
        : m_behind(simulation::countDescendants(mesh)), m_children(mesh.size()), m_settled(mesh.size())
    {
        for (std::uint32_t node = 0; node < mesh.size(); ++node) {
            m_roots.resize(std::max<std::size_t>(m_roots.size(), mesh[node].mesh + 1));
            const std::optional<std::uint32_t> parent = mesh[node].parent;
            (parent ? m_children[*parent] : m_roots[mesh[node].mesh]).push_back(node);
        }
    }

    [[nodiscard]] std::vector<const Town::Lot*> settle(Lots lots)
    {
        const auto sizeOfPan = [this](const std::vector<std::uint32_t>& roots) {
            std::size_t size = 0;
            for (const std::uint32_t root : roots)
                size += m_behind[root] + 1;
            return size;
        };
        divide<std::vector<std::uint32_t>>(m_roots, lots, sizeOfPan, [this](const auto& roots, Lots district) {
            settleAround(district[district.size() / 2]->position, roots, district);
        });
        return m_settled;
    }

private:
    /// Cuts the lots across their longer side, again and again, until each part has as many as its size deserves.
    template <typename Part>
    static void divide(std::span<const Part> parts, Lots lots, const std::function<std::size_t(const Part&)>& sizeOf,
                       const std::function<void(const Part&, Lots)>& take)
    {
        if (parts.size() == 1)
            take(parts.front(), lots);
        if (parts.size() <= 1)
            return;
        geo::Extent extent;
        for (const Town::Lot* lot : lots)
            extent.add(lot->position);
        const geo::Bounds box = extent.bounds().value_or(geo::Bounds());
        const auto axis = box.width() > box.north - box.south ? &geo::Position::lng : &geo::Position::lat;
        std::ranges::stable_sort(lots, {}, [axis](const Town::Lot* lot) { return lot->position.*axis; });

        const std::size_t half = parts.size() / 2;
        std::array<std::size_t, 2> sizes{};
        for (std::size_t index = 0; index < parts.size(); ++index)
            sizes[index < half ? 0 : 1] += sizeOf(parts[index]);
        const std::size_t cut = lots.size() * sizes[0] / (sizes[0] + sizes[1]);
        divide(parts.first(half), lots.first(cut), sizeOf, take);
        divide(parts.subspan(half), lots.subspan(cut), sizeOf, take);
    }

    /// Each node gets a neighbourhood for all behind it, and in that the lot which is nearest to its parent.
    void settleAround(geo::Position parent, const std::vector<std::uint32_t>& nodes, Lots lots)
    {
        const auto sizeOf = [this](std::uint32_t node) { return m_behind[node] + 1; };
        divide<std::uint32_t>(nodes, lots, sizeOf, [&](std::uint32_t node, Lots own) {
            std::iter_swap(own.begin(), std::ranges::min_element(own, {}, [&](const Town::Lot* lot) {
                               return geo::metresBetween(lot->position, parent);
                           }));
            m_settled[node] = own.front();
            settleAround(own.front()->position, m_children[node], own.subspan(1));
        });
    }

    std::vector<std::uint32_t> m_behind;
    std::vector<std::vector<std::uint32_t>> m_children;
    std::vector<std::vector<std::uint32_t>> m_roots; ///< The children of each border router.
    std::vector<const Town::Lot*> m_settled;
};

} // namespace

const Town& Town::generated()
{
    static const Town town = generateTown();
    return town;
}

std::vector<const Town::Lot*> Town::settle(const std::vector<simulation::Node>& mesh) const
{
    std::vector<const Lot*> free;
    for (std::size_t index = 0; index < std::max(lots.size(), mesh.size()); ++index)
        free.push_back(&lots[index % lots.size()]); // A larger fleet has several devices in a house.
    return Settlement(mesh).settle(free);
}

} // namespace meshdeck::simulator
