// A layered layout like that of the gates, for symbols of any size with any number of pins.
#include "ui/layout/Page.h"

#include "core/base/Reversed.h"
#include "ui/layout/Channel.h"
#include "ui/layout/ChartMetrics.h"
#include "ui/layout/ItemSizes.h"

#include <map>
#include <numeric>

namespace fraig::ui {

namespace {

/// A wire across more columns than this becomes a label.
constexpr int longestChartWire = 10;

} // namespace

Page::Page(Items& items, const structure::Cover& cover, std::span<const ItemIndex> members, std::size_t mostColumns)
    : m_items(items), m_cover(cover) {
    std::unordered_map<ItemIndex, std::uint32_t> placeOf;
    for (const ItemIndex member : members) {
        for (Pin& pin : items[member].inputs)
            pin.tagged = pin.tagged || !placeOf.contains(pin.source.item);
        placeOf[member] = static_cast<std::uint32_t>(m_places.size());
        m_places.push_back({member});
    }
    assignColumns(placeOf);
    while (m_columns.size() > mostColumns)
        mergeCheapestColumns(placeOf);
    link(placeOf);
    order();
}

void Page::assignColumns(const std::unordered_map<ItemIndex, std::uint32_t>& placeOf) {
    const auto sideOf = [&](const Place& place) { return m_items[place.item].side; };
    const bool hasLeft = std::ranges::count(m_places, Item::Side::Left, sideOf) > 0;
    int last = 0;
    for (Place& place : m_places) {
        place.column = hasLeft && sideOf(place) != Item::Side::Left ? 1 : 0;
        // A label for one bit of a bus still comes after its source.
        for (const Pin& pin : m_items[place.item].inputs)
            if (const auto source = placeOf.find(pin.source.item);
                source != placeOf.end() && &m_places[source->second] < &place)
                place.column = std::max(place.column, m_places[source->second].column + 1);
        last = std::max(last, place.column + (sideOf(place) == Item::Side::Right ? 0 : 1));
    }
    // An item moves up to its first reader if that shortens more wires than it lengthens.
    std::vector<int> firstReader(m_places.size(), INT_MAX);
    for (std::size_t index = m_places.size(); index-- > 0;) {
        Place& place = m_places[index];
        const Item& item = m_items[place.item];
        const auto wired = std::ranges::count(item.inputs, false, &Pin::tagged);
        if (item.side == Item::Side::Right)
            place.column = last;
        else if (item.side == Item::Side::Anywhere && firstReader[index] != INT_MAX &&
                 (wired == 0 || (!hasLeft && item.form != Item::Form::Block)))
            place.column = std::max(place.column, firstReader[index] - 1);
        for (const Pin& pin : item.inputs)
            if (const auto source = placeOf.find(pin.source.item); source != placeOf.end() && source->second < index)
                firstReader[source->second] = std::min(firstReader[source->second], place.column);
    }
    m_columns.resize(std::ranges::max(m_places, {}, &Place::column).column + 1);
}

/// Merging two neighbours costs the wires between them, and the more the taller it makes the column.
void Page::mergeCheapestColumns(const std::unordered_map<ItemIndex, std::uint32_t>& placeOf) {
    constexpr int costOfWire = 40;
    constexpr int costAtEdge = 1 << 20;
    // By column: the cost of merging it into the one before.
    std::vector<int> costs(m_columns.size() + 1);
    for (const Place& place : m_places) {
        const Item& item = m_items[place.item];
        const int own = item.side == Item::Side::Anywhere ? item.height : costAtEdge;
        costs[place.column] += own;
        costs[place.column + 1] += own;
        for (const Pin& pin : item.inputs)
            if (!pin.tagged && m_places[placeOf.at(pin.source.item)].column == place.column - 1)
                costs[place.column] += costOfWire;
    }
    const auto merged = std::min_element(costs.begin() + 1, costs.end() - 1) - costs.begin();
    for (Place& place : m_places)
        place.column -= place.column >= merged ? 1 : 0;
    for (const Place& place : m_places)
        for (Pin& pin : m_items[place.item].inputs)
            pin.tagged = pin.tagged || m_places[placeOf.at(pin.source.item)].column == place.column;
    m_columns.pop_back();
}

void Page::link(const std::unordered_map<ItemIndex, std::uint32_t>& placeOf) {
    const auto join = [&](const Link& link) {
        m_places[link.from].out.push_back(static_cast<std::uint32_t>(m_links.size()));
        m_places[link.to].in.push_back(static_cast<std::uint32_t>(m_links.size()));
        m_links.push_back(link);
    };
    // By net and column. All readers of a net share its passing places.
    std::map<std::pair<std::uint32_t, int>, std::uint32_t> passing;
    const auto count = static_cast<std::uint32_t>(m_places.size());
    for (std::uint32_t reader = 0; reader < count; ++reader) {
        m_columns[m_places[reader].column].push_back(reader);
        std::vector<Pin>& inputs = m_items[m_places[reader].item].inputs;
        for (std::uint32_t index = 0; index < inputs.size(); ++index) {
            Pin& pin = inputs[index];
            pin.tagged =
                pin.tagged || m_places[reader].column - m_places[placeOf.at(pin.source.item)].column > longestChartWire;
            if (pin.tagged)
                continue;
            std::uint32_t from = placeOf.at(pin.source.item);
            for (int column = m_places[from].column + 1; column < m_places[reader].column; ++column) {
                const auto [place, isNew] = passing.emplace(std::pair(pin.net, column), m_places.size());
                if (isNew) {
                    m_places.push_back({noItem, column});
                    m_columns[column].push_back(place->second);
                    join({from, pin.source.pin, place->second, 0, pin.net});
                }
                from = place->second;
            }
            join({from, pin.source.pin, reader, index, pin.net});
        }
    }
}

int Page::startOf(const Link& link) const {
    const Place& place = m_places[link.from];
    return place.y + (place.item == noItem ? 0 : m_items[place.item].outputs[link.fromPin].offset);
}

int Page::endOf(const Link& link) const {
    const Place& place = m_places[link.to];
    return place.y + (place.item == noItem ? 0 : m_items[place.item].inputs[link.toPin].offset);
}

int Page::reachOf(std::uint32_t place) const {
    if (m_places[place].item == noItem)
        return chart::grid;
    const Item& item = m_items[m_places[place].item];
    // Badges, or a width above a bus and a value below it, reach past the symbol.
    const bool roomy = item.form == Item::Form::Block || item.open || item.ports.size() > 1;
    return chart::roundUp(item.height / 2 + (roomy ? 12 : 4), chart::grid);
}

/// The rows nearest to the wishes, in least squares, that leave room between neighbours.
void Page::pack(const std::vector<std::uint32_t>& column, const std::vector<double>& wishes) {
    struct Run {
        double sum = 0;
        std::size_t size = 0;

        [[nodiscard]] double mean() const { return sum / static_cast<double>(size); }
    };
    std::vector<Run> runs;
    int offset = 0;
    for (std::size_t row = 0; row < column.size(); ++row) {
        offset += row == 0 ? 0 : gapBetween(column[row - 1], column[row]);
        m_places[column[row]].y = offset;
        Run run{wishes[row] - offset, 1};
        for (; !runs.empty() && runs.back().mean() > run.mean(); runs.pop_back())
            run = {run.sum + runs.back().sum, run.size + runs.back().size};
        runs.push_back(run);
    }
    auto place = column.begin();
    for (const Run& run : runs)
        for (std::size_t member = 0; member < run.size; ++member)
            m_places[*place++].y += chart::grid * static_cast<int>(std::floor(run.mean() / chart::grid + 0.5));
}

void Page::sortColumn(std::vector<std::uint32_t>& column, bool bySources) {
    std::vector<std::pair<double, std::uint32_t>> keys;
    std::vector<std::uint32_t> anchored;
    const auto anchorOf = [&](std::uint32_t place) {
        return m_places[place].item == noItem ? std::nullopt : m_items[m_places[place].item].anchor;
    };
    for (const std::uint32_t place : column) {
        const std::vector<std::uint32_t>& links = bySources ? m_places[place].in : m_places[place].out;
        double sum = 0;
        for (const std::uint32_t link : links)
            sum += bySources ? startOf(m_links[link]) : endOf(m_links[link]);
        keys.emplace_back(links.empty() ? m_places[place].y : sum / static_cast<double>(links.size()), place);
        if (anchorOf(place))
            anchored.push_back(place);
    }
    std::ranges::stable_sort(keys, {}, [](const auto& key) { return key.first; });
    std::ranges::stable_sort(anchored, {}, [&](std::uint32_t place) { return anchorOf(place).value_or(0); });
    std::vector<double> wishes;
    auto next = anchored.begin();
    for (std::size_t row = 0; row < column.size(); ++row) {
        column[row] = anchorOf(keys[row].second) ? *next++ : keys[row].second;
        wishes.push_back(keys[row].first);
    }
    pack(column, wishes);
}

/// Labelled inputs go to the top, and the wires follow in the order of their other ends.
void Page::sortPins(const Place& place) {
    if (place.item == noItem)
        return;
    const auto sort = [](std::vector<Pin>& pins, const std::vector<double>& keys) {
        std::vector<std::size_t> ranking(pins.size());
        std::iota(ranking.begin(), ranking.end(), 0);
        std::ranges::stable_sort(ranking, {}, [&](std::size_t pin) { return keys[pin]; });
        std::vector<int> offsets(pins.size());
        std::ranges::transform(pins, offsets.begin(), &Pin::offset);
        std::ranges::sort(offsets);
        for (std::size_t rank = 0; rank < pins.size(); ++rank)
            pins[ranking[rank]].offset = offsets[rank];
    };
    Item& item = m_items[place.item];
    std::vector<double> keys(item.inputs.size(), -HUGE_VAL);
    for (const std::uint32_t link : place.in)
        keys[m_links[link].toPin] = startOf(m_links[link]);
    if (hasFreeInputs(item, m_cover))
        sort(item.inputs, keys);
    keys.assign(item.outputs.size(), -HUGE_VAL);
    for (const std::uint32_t link : place.out)
        keys[m_links[link].fromPin] = endOf(m_links[link]);
    if (item.form == Item::Form::Block)
        sort(item.outputs, keys);
}

std::size_t Page::crossings() const {
    std::size_t count = 0;
    std::vector<std::pair<int, int>> ends;
    for (const std::vector<std::uint32_t>& column : m_columns) {
        ends.clear();
        for (const std::uint32_t place : column)
            for (const std::uint32_t link : m_places[place].in)
                ends.emplace_back(startOf(m_links[link]), endOf(m_links[link]));
        for (const auto& one : ends)
            count += std::ranges::count_if(
                ends, [&](const auto& other) { return one.first < other.first && one.second > other.second; });
    }
    return count;
}

void Page::order() {
    for (const std::vector<std::uint32_t>& column : m_columns)
        pack(column, std::vector<double>(column.size()));
    std::vector<std::vector<std::uint32_t>> best;
    std::vector<int> bestRows(m_places.size());
    std::size_t fewest = SIZE_MAX;
    const auto sweep = [&](std::vector<std::uint32_t>& column, bool bySources) {
        sortColumn(column, bySources);
        for (const std::uint32_t place : column)
            sortPins(m_places[place]);
    };
    for (int round = m_links.size() > 300 ? 3 : 16; round > 0 && fewest > 0; --round) {
        for (std::size_t step = 0; step < m_columns.size(); ++step)
            sweep(m_columns[round % 2 == 0 ? m_columns.size() - 1 - step : step], round % 2 != 0);
        if (const std::size_t count = crossings(); count < fewest) {
            fewest = count;
            best = m_columns;
            std::ranges::transform(m_places, bestRows.begin(), &Place::y);
        }
    }
    m_columns = std::move(best);
    for (std::size_t place = 0; place < m_places.size(); ++place)
        m_places[place].y = bestRows[place];
    for (const Place& place : m_places)
        sortPins(place);
}

/// Each place in turn, passing nets first, moves to where one of its wires is straight. It pushes those that have not
/// had their turn.
void Page::align(const std::vector<std::uint32_t>& column, bool bySources, bool looseOnly) {
    std::vector<int> turns(column.size());
    std::iota(turns.begin(), turns.end(), 0);
    std::stable_partition(turns.begin(), turns.end(), [&](int row) { return m_places[column[row]].item == noItem; });
    std::vector<bool> settled(column.size());
    for (std::size_t row = 0; row < column.size(); ++row)
        settled[row] = looseOnly && !m_places[column[row]].in.empty();
    const auto rows = static_cast<int>(column.size());
    std::vector<int> shifts;
    for (const int row : turns) {
        Place& place = m_places[column[row]];
        shifts.clear();
        for (const std::uint32_t link : bySources ? place.in : place.out)
            shifts.push_back((startOf(m_links[link]) - endOf(m_links[link])) * (bySources ? 1 : -1));
        if (shifts.empty() || settled[row])
            continue;
        std::ranges::sort(shifts);
        const int lower = shifts[(shifts.size() - 1) / 2];
        const int upper = shifts[shifts.size() / 2];
        const int shift = std::abs(lower) < std::abs(upper) ? lower : upper;
        const int way = shift > 0 ? 1 : -1;
        const auto slackAfter = [&](int at) {
            return way * (m_places[column[at + way]].y - m_places[column[at]].y) -
                   gapBetween(column[at], column[at + way]);
        };
        int distance = std::abs(shift);
        for (int at = row, slack = 0; at + way >= 0 && at + way < rows && slack < distance; at += way) {
            slack += slackAfter(at);
            distance = settled[at + way] ? std::min(distance, slack) : distance;
        }
        place.y += way * distance;
        for (int at = row; at + way >= 0 && at + way < rows && slackAfter(at) < 0; at += way)
            m_places[column[at + way]].y -= way * slackAfter(at);
        settled[row] = true;
    }
}

QSize Page::draw(int leastWidth) {
    // Averaging first keeps the drawing compact; aligning then straightens it.
    std::vector<double> wishes;
    for (int round = 0; round < 6; ++round) {
        for (const std::vector<std::uint32_t>& column : m_columns) {
            wishes.clear();
            for (const std::uint32_t index : column) {
                const Place& place = m_places[index];
                double pull = 0;
                for (const std::uint32_t link : place.in)
                    pull += startOf(m_links[link]) - endOf(m_links[link]);
                for (const std::uint32_t link : place.out)
                    pull += endOf(m_links[link]) - startOf(m_links[link]);
                const auto links = static_cast<double>(place.in.size() + place.out.size());
                wishes.push_back(links == 0 ? 0 : 0.9 * (place.y + pull / links));
            }
            pack(column, wishes);
        }
    }
    for (const std::vector<std::uint32_t>& column : m_columns)
        align(column, true, false);
    for (const std::vector<std::uint32_t>& column : Reversed(m_columns))
        align(column, false, true);

    int top = INT_MAX;
    int bottom = INT_MIN;
    for (std::uint32_t place = 0; place < m_places.size(); ++place) {
        top = std::min(top, m_places[place].y - reachOf(place));
        bottom = std::max(bottom, m_places[place].y + reachOf(place));
    }
    for (Place& place : m_places)
        place.y -= top;

    m_wires.clear();
    int x = 0;
    for (const std::vector<std::uint32_t>& column : m_columns) {
        Channel channel;
        int before = 0;
        int width = 0;
        for (const std::uint32_t index : column) {
            for (const std::uint32_t link : m_places[index].in)
                channel.add(m_links[link].net, startOf(m_links[link]), endOf(m_links[link]));
            if (const ItemIndex item = m_places[index].item; item != noItem) {
                before = std::max(before, roomBefore(m_items[item]));
                width = std::max(width, m_items[item].width + roomAfter(m_items[item]));
            }
        }
        const int start = x;
        const bool isFirst = &column == &m_columns.front();
        x += (isFirst ? 0 : channel.plan()) + before;
        if (&column == &m_columns.back() && !isFirst)
            x = std::max(x, leastWidth - width);
        channel.draw(start, x, m_wires);
        for (const std::uint32_t index : column) {
            const Place& place = m_places[index];
            if (place.item != noItem) {
                m_items[place.item].left = x;
                m_items[place.item].middle = place.y;
            }
            std::vector<std::uint32_t> drawn;
            for (const std::uint32_t link : place.out) {
                const int y = startOf(m_links[link]);
                if (std::ranges::count(drawn, m_links[link].net) == 0)
                    m_wires.push_back({x + (place.item == noItem ? 0 : m_items[place.item].width), y, x + width, y,
                                       m_links[link].net});
                drawn.push_back(m_links[link].net);
            }
        }
        x += width;
    }
    return {std::max(x, leastWidth), bottom - top};
}

void Page::moveBy(QPoint shift) {
    for (const Place& place : m_places) {
        if (place.item != noItem) {
            m_items[place.item].left += shift.x();
            m_items[place.item].middle += shift.y();
        }
    }
    for (Wire& wire : m_wires)
        wire = {wire.x0 + shift.x(), wire.y0 + shift.y(), wire.x1 + shift.x(), wire.y1 + shift.y(), wire.net};
}

} // namespace fraig::ui
