#include "core/algebra/linear_map.h"

namespace bentscope {

bool extendsOrthonormal(std::span<const Row> axes, Row next, int n) {
    Row sum = next;
    for (const Row axis : axes) {
        if (dot(axis, next)) return false;
        sum ^= axis;
    }
    // Such a basis adds up to the row of ones, and no part of it may do so already.
    return dot(next, next) && (sum != rowCount(n) - 1 || std::ssize(axes) + 1 == n);
}

Row randomRowOfParity(int n, bool odd, Random& random) {
    const Row row = random.below(rowCount(n));
    return dot(row, row) == odd ? row : row ^ 1;
}

LinearMap LinearMap::identity(int n) {
    LinearMap map;
    for (int i = 0; i < n; ++i) map.columns.push_back(Row{1} << i);
    return map;
}

LinearMap LinearMap::rotation(int n) {
    LinearMap map;
    for (int i = 0; i < n; ++i) map.columns.push_back(Row{1} << ((i + 1) % n));
    return map;
}

LinearMap LinearMap::randomInvertible(int n, Random& random) {
    for (LinearMap map = identity(n);;) {
        for (Row& column : map.columns) column = random.below(rowCount(n));
        if (map.inverse()) return map;
    }
}

LinearMap LinearMap::randomOrthogonal(int n, Random& random) {
    // The reflections x -> x + (x.u)u with u of even weight generate the group.
    LinearMap map = identity(n);
    for (int left = n + random.below(n + 1); left > 0; --left) {
        const Row u = randomRowOfParity(n, false, random);
        for (Row& column : map.columns) column ^= dot(column, u) ? u : 0;
    }
    return map;
}

Row LinearMap::operator()(Row x) const {
    Row image = 0;
    for (; x != 0; x &= x - 1) image ^= columns[std::countr_zero(x)];
    return image;
}

LinearMap LinearMap::after(const LinearMap& inner) const {
    LinearMap product = inner;
    for (Row& column : product.columns) column = (*this)(column);
    return product;
}

LinearMap LinearMap::transposed() const {
    LinearMap result{std::vector<Row>(columns.size())};
    for (std::size_t i = 0; i < columns.size(); ++i)
        for (std::size_t j = 0; j < columns.size(); ++j)
            result.columns[i] |= ((columns[j] >> i) & 1) << j;
    return result;
}

LinearMap LinearMap::power(std::uint64_t exponent) const {
    LinearMap result = identity(static_cast<int>(columns.size()));
    for (LinearMap square = *this; exponent != 0; exponent /= 2, square = square.after(square))
        if (exponent % 2 != 0) result = result.after(square);
    return result;
}

std::optional<LinearMap> LinearMap::inverse() const {
    std::vector<Row> reduced = columns;
    LinearMap result = identity(static_cast<int>(columns.size()));
    for (std::size_t i = 0; i < reduced.size(); ++i) {
        std::size_t pivot = i;
        while (pivot < reduced.size() && ((reduced[pivot] >> i) & 1) == 0) ++pivot;
        if (pivot == reduced.size()) return std::nullopt;
        std::swap(reduced[i], reduced[pivot]);
        std::swap(result.columns[i], result.columns[pivot]);
        for (std::size_t j = 0; j < reduced.size(); ++j) {
            if (j == i || ((reduced[j] >> i) & 1) == 0) continue;
            reduced[j] ^= reduced[i];
            result.columns[j] ^= result.columns[i];
        }
    }
    return result;
}

bool LinearMap::isOrthogonal() const {
    for (std::size_t i = 0; i < columns.size(); ++i) {
        if ((columns[i] >> columns.size()) != 0) return false;
        for (std::size_t j = 0; j <= i; ++j)
            if (dot(columns[i], columns[j]) != (i == j)) return false;
    }
    return true;
}

TabledMap::TabledMap(const LinearMap& map)
    : split_(static_cast<int>(map.columns.size() / 2)),
      low_(spanOf(std::span(map.columns).first(split_))),
      high_(spanOf(std::span(map.columns).subspan(split_))) {}

}  // namespace bentscope
